import { type Code, either, join, js } from '@modelcast/core/kit'

/**
 * A text's UTF-16 code units. Where a `Buffer` can make a copy in one step, they are that copy, with a zero after it:
 * `charCodeAt` asks each time how its string is stored, and a copy is read quicker and optimised far sooner. In a
 * browser any copy costs more than it saves, so they are the text itself.
 */
export type Units = Uint16Array | string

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
// Texts below this length share one space. A longer one gets its own, so that little memory is kept.
const SHARED_LENGTH = 65_536
const UNITS_AT_ONCE = 4

let sharedSpace: Space | undefined

/** A text's units, which last until the next call. */
export function unitsOf(text: string): Units {
  if (!COPIES) return text
  sharedSpace ??= newSpace(SHARED_LENGTH)
  const { units, buffer } = text.length < SHARED_LENGTH ? sharedSpace : newSpace(text.length)
  buffer.write(text, 'utf16le')
  units[text.length] = 0
  return units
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

/** The memory of a copy, for `spellsCode`. */
export function viewOf(units: Units): DataView | undefined {
  if (typeof units === 'string') return undefined
  return units === sharedSpace?.units ? sharedSpace.view : new DataView(units.buffer)
}

/** The unit at an index. At the end it is 0 or NaN, and every scan must stop at either. */
export const unitAt: (units: Units, at: number) => number = COPIES
  ? (units, at) => units[at] as number
  : (units, at) => (units as string).charCodeAt(at)

/** The same as code, for the variable `units`. */
export function unitCode(at: Code): Code {
  const forThis = (ofCopy: Code, ofText: Code): Code => (COPIES ? either(ofCopy, ofText) : either(ofText, ofCopy))
  return js`units${forThis(js`[`, js`.charCodeAt(`)}${at}${forThis(js`]`, js`)`)}`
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
