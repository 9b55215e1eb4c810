// Users store what `hash` gives, so nothing in this file may change. docs/frozen.md specifies it.

/** What the hash of each sort of value starts from. Without it, an input could be built from sorts that collide. */
export const UNDEFINED = 1
export const NULL = 2
export const BOOLEAN = 3
export const INTEGER = 4
export const DOUBLE = 5
export const STRING = 6
export const BIGINT = 7
export const SYMBOL = 8
export const DATE = 9
export const BYTES = 10
export const ARRAY = 11
export const SET = 12
export const MAP = 13
export const OBJECT = 14
export const ENTRY = 15
export const SECRET = 16
export const CUSTOM = 17

/** Folds a 32-bit word into a hash, with the finaliser of MurmurHash3. */
export function foldWord(hash: number, word: number): number {
  let mixed = hash ^ word
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b)
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
  return mixed ^ (mixed >>> 16)
}

/** Folds in the length of a text, then its UTF-16 code units in pairs. */
export function foldText(start: number, text: string): number {
  const { length } = text
  let hash = foldWord(start, length)
  let index = 1
  for (; index < length; index += 2) hash = foldWord(hash, text.charCodeAt(index - 1) | (text.charCodeAt(index) << 16))
  return index === length ? foldWord(hash, text.charCodeAt(index - 1)) : hash
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** Folds in the two halves of a double. NaN has many bit patterns, and one stands for them all. */
export function foldDouble(start: number, value: number): number {
  if (Number.isNaN(value)) return foldWord(foldWord(start, 0x7ff80000), 0)
  bits.setFloat64(0, value)
  return foldWord(foldWord(start, bits.getInt32(0)), bits.getInt32(4))
}
