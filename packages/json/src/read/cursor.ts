/** Reads the JSON value at an index, and leaves the index after it in `cursor.end`. `depth` counts the containers around it. */
export type Read = (at: number, depth: number) => unknown

/** The read in progress. Reading runs no callbacks, so there is never a second. */
export const cursor = {
  text: '',
  end: 0,
  /** Whether a pattern has been run on the text. */
  isMatched: false,
  /** Whether a number may have lost digits. */
  mayHaveLongNumbers: false,
  /** How many characters were read twice, which makes this slower than `JSON.parse`. */
  reread: 0,
  /** How many characters were passed over in search of tags. */
  peeked: 0,
}

/** Leaves the text to `JSON.parse`: it is invalid, or too unusual to be worth a rule here. */
export function giveUp(): never {
  throw undefined
}

export const QUOTE = 34
export const COMMA = 44
export const NINE = 57
export const COLON = 58
export const OPEN_ARRAY = 91
export const CLOSE_ARRAY = 93
export const OPEN_OBJECT = 123
export const CLOSE_OBJECT = 125
export const BACKSLASH = 92

/** Whether a character is JSON's white space. */
export function isSpace(code: number): boolean {
  return code <= 32 && (code === 32 || code === 10 || code === 13 || code === 9)
}

/** The index after what a sticky pattern matches. */
export function endOf(pattern: RegExp, start: number): number {
  cursor.isMatched = true
  pattern.lastIndex = start
  return pattern.test(cursor.text) ? pattern.lastIndex : giveUp()
}
