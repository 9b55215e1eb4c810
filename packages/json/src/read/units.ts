// A reader scans the text's UTF-16 code units. Where a `Buffer` can make a copy in one step, it scans that copy, which has
// a zero after it: `charCodeAt` asks each time how its string is stored, and a copy is read quicker and optimised far
// sooner. In a browser any copy costs more than it saves, so it scans the text itself.

import { type Code, either, join, js } from '@modelcast/core/kit'
import { cursor, isSpace } from './cursor'

/** Room for a copy, and the same memory as a `DataView` and a `Buffer`. */
interface Space {
  readonly units: Uint16Array
  readonly view: DataView
  readonly buffer: { write(text: string, encoding: 'utf16le'): number }
}

interface WithBuffer {
  readonly Buffer: { from(memory: ArrayBuffer): Space['buffer'] }
}

function canCopy(): boolean {
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1
  return isLittleEndian && (globalThis as Partial<WithBuffer>).Buffer !== undefined
}

const COPIES = /* @__PURE__ */ canCopy()
// Texts below this length share one space, whose pages take no memory until they are written to.
const SHARED_LENGTH = 2 ** 20
const UNITS_AT_ONCE = 4

/** The space in use. V8 builds its address into a reader, until a long text has made it change. */
const SPACE = {} as Space
let sharedSpace: Space | undefined

/** Makes a text's units ready to be read. */
export function copyUnits(text: string): void {
  if (!COPIES) return
  if (!sharedSpace) {
    sharedSpace = newSpace(SHARED_LENGTH)
    Object.assign(SPACE, sharedSpace)
  }
  if (text.length >= SHARED_LENGTH) Object.assign(SPACE, newSpace(text.length))
  SPACE.buffer.write(text, 'utf16le')
  SPACE.units[text.length] = 0
}

/** Lets go of the space that a long text was given. */
export function dropLongCopy(): void {
  if (SPACE.units !== sharedSpace?.units) Object.assign(SPACE, sharedSpace)
}

function newSpace(length: number): Space {
  // A comparison may start at the closing zero.
  const units = new Uint16Array(length + UNITS_AT_ONCE)
  return {
    units,
    view: new DataView(units.buffer),
    buffer: (globalThis as unknown as WithBuffer).Buffer.from(units.buffer),
  }
}

/** The unit at an index. At the end it is 0 or NaN, and every scan must stop at either. */
export const unitAt: (at: number) => number = COPIES
  ? (at) => SPACE.units[at] as number
  : (at) => cursor.text.charCodeAt(at)

/** The index of the next character that is not white space. */
export function skipSpace(start: number): number {
  let at = start
  while (isSpace(unitAt(at))) at++
  return at
}

function forThisPlatform(ofCopy: Code, ofText: Code): Code {
  return COPIES ? either(ofCopy, ofText) : either(ofText, ofCopy)
}

/** Declares the variables that `unitCode` and `spellsCode` read. */
export function unitsCode(): Code {
  return js`const { view, units = ${cursor}.text } = ${SPACE};`
}

/** `unitAt`, as code. */
export function unitCode(at: Code): Code {
  return js`units${forThisPlatform(js`[`, js`.charCodeAt(`)}${at}${forThisPlatform(js`]`, js`)`)}`
}

/**
 * A quick condition that a piece of JSON, of four units or more, stands at `at` in the variable `view`. It compares
 * four units at once, as a double. Only 0 and -0 are equal with different bits, and JSON has no zero unit to spell them.
 * So it is never true by mistake. It is false without a copy, and for units that spell NaN.
 */
export function spellsCode(json: string): Code {
  const tests = Array.from({ length: Math.ceil(json.length / UNITS_AT_ONCE) }, (_, index) => {
    const offset = Math.min(index * UNITS_AT_ONCE, json.length - UNITS_AT_ONCE)
    const bits = new DataView(new ArrayBuffer(8))
    for (let unit = 0; unit < UNITS_AT_ONCE; unit++) bits.setUint16(2 * unit, json.charCodeAt(offset + unit), true)
    return js`view.getFloat64(2 * at + ${2 * offset}, true) === ${bits.getFloat64(0, true)}`
  })
  return js`(view !== undefined && ${join(tests, js` && `)})`
}
