import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { adaptedClasses } from '@modelcast/core/kit'
import type { AnyType } from 'modelcast'
import type { Failure } from '../sandbox/protocol'
import { type Place, placeAt } from '../text/place'
import { inspect } from './inspect'
import { requireModule } from './modules'
import { DECLARED, type Program } from './program'

const SCRIPT_NAME = 'playground-models.js'

/** The types that a program declares. */
export interface Declared {
  readonly types: ReadonlyMap<string, AnyType>
  /** The name of the default export if that is a type, or else of the last type. */
  readonly preferred: string | undefined
}

/** Runs a program, and finds its types. */
export async function load({ script }: Program): Promise<Declared> {
  const exports: { [DECLARED]?: object; default?: unknown } = {}
  // biome-ignore lint/security/noGlobalEval: running the user's code is the sandbox's job.
  const run = globalThis.eval(`(async (require, exports) => {\n${script}\n})\n//# sourceURL=${SCRIPT_NAME}`)
  await run(requireModule, exports)

  const values: [string, unknown][] = Object.entries(exports[DECLARED] ?? {})
  if (!values.some(([, value]) => value === exports.default)) values.push(['default', exports.default])
  const types = values.filter((entry): entry is [string, AnyType] => isType(entry[1]))
  const preferred = types.find(([, type]) => type === exports.default) ?? types.at(-1)
  return { types: new Map(types), preferred: preferred?.[0] }
}

function isType(value: unknown): boolean {
  if (typeof value === 'function' && adaptedClasses().has(value.prototype)) return true
  return '~standard' in Object(value) && 'def' in Object(value)
}

/** Describes what a program threw, with the line of the models that it came from. */
export function failureOf(thrown: unknown, program: Program): Failure {
  if (!(thrown instanceof Error)) return { title: 'The code threw a value', message: inspect(thrown) }
  const place = placeOf(String(thrown.stack), program)
  // The engine quotes the compiled code, in which an import is a property of a variable.
  const message = String(thrown.message)
    .replace(/\(0 ?, modelcast_1\.(\w+)\)/g, '$1')
    .replaceAll('modelcast_1.', '')
  return { title: String(thrown.name), message, ...(place && { place }) }
}

function placeOf(stack: string, { sourceMap }: Program): Place | undefined {
  const map = new TraceMap(sourceMap)
  for (const [, line, column] of stack.matchAll(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, 'g'))) {
    // The wrapper takes the first line.
    const source = originalPositionFor(map, { line: Math.max(Number(line) - 1, 1), column: Number(column) - 1 })
    if (source.line !== null) return placeAt(source.line, source.column + 1)
  }
  return undefined
}
