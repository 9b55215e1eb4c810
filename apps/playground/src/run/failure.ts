import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { OUT_OF_MEMORY } from '../sandbox/failures'
import type { Failure } from '../sandbox/protocol'
import { type Place, placesIn } from '../text/place'
import { inspect } from './print/inspect'
import { type Program, SCRIPT_NAME } from './program'

/** A line of JavaScript, with its end. An editor does not end one at U+2028 or U+2029. */
const LINE = /.*(?:\r\n|\s|$)/g
/** Where a class only hands its arguments to its parent, in a constructor of its own or in the implied one. */
const HANDS_ON = /^(class|super)\b/

/** Describes what a program threw, with the line of the models that it came from. */
export function failureOf(thrown: unknown, program: Program): Failure {
  // Firefox throws this text, where Chromium ends the process.
  if (thrown === 'out of memory') return OUT_OF_MEMORY
  if (!(thrown instanceof Error)) return { title: 'The code threw a value', message: inspect(thrown) }
  const place = placeOf(String(thrown.stack), program)
  // The engine quotes the compiled code, in which an import is a property of a variable.
  const message = String(thrown.message)
    .replace(/\(0 ?, modelcast_1\.(\w+)\)/g, '$1')
    .replaceAll('modelcast_1.', '')
  return { title: String(thrown.name), message, ...(place && { place }) }
}

function placeOf(stack: string, { source, script, sourceMap }: Program): Place | undefined {
  const map = new TraceMap(sourceMap)
  const frames = [...stack.matchAll(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, 'g'))].flatMap((frame) => {
    // The wrapper takes the first line.
    const compiled = { line: Math.max(Number(frame[1]) - 1, 1), column: Number(frame[2]) - 1 }
    const original = originalPositionFor(map, compiled)
    if (original.line === null) return []
    return { offset: offsetIn(source, original), handsOn: HANDS_ON.test(script.slice(offsetIn(script, compiled))) }
  })
  const frame = frames.find(({ handsOn }) => !handsOn) ?? frames[0]
  return frame && placesIn(source)(frame.offset, 1)
}

function offsetIn(code: string, { line, column }: { line: number; column: number }): number {
  return (code.match(LINE) ?? []).slice(0, line - 1).join('').length + column
}
