// Passes over what no field reads, still holding it to JSON's grammar. A pattern scans three times as fast as a loop.
import { MAX_DEPTH } from '@modelcast/core/kit'
import { CLOSE_ARRAY, CLOSE_OBJECT, COMMA, endOf, giveUp, OPEN_ARRAY, OPEN_OBJECT, skipSpace } from './cursor'

const SPACE = '[ \\t\\r\\n]*'
const UNESCAPED = '[^"\\\\\\0-\\x1f]*'
const STRING = `"${UNESCAPED}(?:\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})${UNESCAPED})*"`
const SCALAR = `(?:${STRING}|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?|true|false|null)`

/**
 * A pattern for some members that hold scalars, then one more key and its colon. It stops before any of `keys`, and
 * before a key with an escape, which may be one of them. The count is bounded, as each repeat takes stack.
 */
export function membersPattern(keys: readonly string[]): RegExp {
  const spelt = keys.map((key) =>
    key.replace(/\W/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  )
  const key = `${keys.length > 0 ? `"(?!(?:${spelt.join('|')})")${UNESCAPED}"` : STRING}${SPACE}:${SPACE}`
  return new RegExp(`${key}(?:${SCALAR}${SPACE},${SPACE}${key}){0,64}`, 'y')
}

const ANY_MEMBERS = /* @__PURE__ */ membersPattern([])
const ONE_SCALAR = /* @__PURE__ */ new RegExp(SCALAR, 'y')

/** The index after the value that starts at an index. */
export function skipValue(text: string, start: number, depth: number): number {
  const opener = text.charCodeAt(start)
  if (opener !== OPEN_OBJECT && opener !== OPEN_ARRAY) return endOf(ONE_SCALAR, text, start)
  if (depth >= MAX_DEPTH) giveUp()
  const closer = opener === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY
  let at = skipSpace(text, start + 1)
  if (text.charCodeAt(at) === closer) return at + 1
  for (;;) {
    at = skipSpace(text, skipValue(text, opener === OPEN_OBJECT ? endOf(ANY_MEMBERS, text, at) : at, depth + 1))
    if (text.charCodeAt(at) !== COMMA) return text.charCodeAt(at) === closer ? at + 1 : giveUp()
    at = skipSpace(text, at + 1)
  }
}
