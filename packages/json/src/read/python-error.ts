import { codePointLength, type PydanticNote } from '@modelcast/core/kit'

/** What may come next. `first…` is straight after an opening bracket. */
export type Expecting = 'value' | 'firstItem' | 'item' | 'firstKey' | 'key' | 'colon' | 'separator'

/** How far a scan had come when a text stopped being JSON. */
export interface Stop {
  readonly expecting: Expecting
  /** The bracket that closes the innermost container. */
  readonly closer: string | undefined
  /** The indexes of the last comma, of the start of the wrong token, and of its wrong character. */
  readonly comma: number
  readonly start: number
  readonly at: number
}

/** What FastAPI answers to a text that is not JSON: the error of Python's `json`, at an offset in code points. */
export function fastApiNote(text: string, stop: Stop): PydanticNote {
  if (text === '') return { type: 'missing', ctx: null }
  const [index, error] = pythonError(text, stop)
  return { step: codePointLength(text.slice(0, index)), ctx: { error } }
}

function pythonError(text: string, { expecting, closer, comma, start, at }: Stop): [number, string] {
  const afterValue = closer ? "Expecting ',' delimiter" : 'Extra data'
  if (expecting === 'separator') return [start, afterValue]
  if (expecting === 'colon') return [start, "Expecting ':' delimiter"]
  if (closer && text[start] === closer && expecting !== 'value') {
    return [comma, `Illegal trailing comma before end of ${closer === '}' ? 'object' : 'array'}`]
  }
  if (text[start] === '"') {
    if (at === text.length) return [start, 'Unterminated string starting at']
    if (text[at] !== '\\') return [at, 'Invalid control character at']
    return text[at + 1] === 'u' ? [at + 1, 'Invalid \\uXXXX escape'] : [at, 'Invalid \\escape']
  }
  if (expecting === 'key' || expecting === 'firstKey')
    return [start, 'Expecting property name enclosed in double quotes']
  // Python ends a malformed number where it was last well-formed.
  const number = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?/i.exec(text.slice(start))
  return number ? [start + number[0].length, afterValue] : [start, 'Expecting value']
}
