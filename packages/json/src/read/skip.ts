// Passes over what no field reads, still holding it to JSON's grammar. A pattern scans faster than a loop.
import { MAX_DEPTH } from '@modelcast/core/kit'
import { CLOSE_ARRAY, CLOSE_OBJECT, COMMA, endOf, giveUp, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './cursor'
import { skipSpace, unitAt } from './units'

const SPACE = '[ \\t\\r\\n]*'
const PLAIN = '[^"\\\\\\0-\\x1f]'
// Four at a time is quicker. There is only one way to split a run so, which keeps backtracking linear.
const UNESCAPED = `(?:${PLAIN}${PLAIN}${PLAIN}${PLAIN})*${PLAIN}{0,3}`
const STRING = `"${UNESCAPED}(?:\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})${UNESCAPED})*"`
const SCALAR = `(?:${STRING}|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?|true|false|null)`

/** Passes over one member or more, and gives the index of the next key's quote, or of the closing brace. */
export type SkipMembers = (start: number, depth: number) => number

/** Skips the members of an object that have none of these keys. It gives up at a key with an escape, which may be one. */
export function membersSkipper(wanted: readonly string[]): SkipMembers {
  const spelt = wanted.map((key) =>
    key.replace(/\W/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  )
  const key = `${wanted.length > 0 ? `"(?!(?:${spelt.join('|')})")${UNESCAPED}"` : STRING}${SPACE}:${SPACE}`
  // Members that hold scalars, then the key of one that holds a container. The count is bounded, as each repeat takes stack.
  const run = new RegExp(`(?:${key}${SCALAR}${SPACE}(?:,${SPACE}(?=")|(?=}))){0,256}(?:${key}(?=[[{]))?`, 'y')
  return (start, depth) => {
    let at = endOf(run, start)
    if (at === start) giveUp()
    const code = unitAt(at)
    if (code === QUOTE || code === CLOSE_OBJECT) return at
    at = skipSpace(skipValue(at, depth))
    if (unitAt(at) === CLOSE_OBJECT) return at
    at = unitAt(at) === COMMA ? skipSpace(at + 1) : giveUp()
    return unitAt(at) === QUOTE ? at : giveUp()
  }
}

let skipAnyMembers: SkipMembers | undefined
let scalar: RegExp | undefined

/** The index after the value that starts at an index. */
export function skipValue(start: number, depth: number): number {
  const opener = unitAt(start)
  scalar ??= new RegExp(SCALAR, 'y')
  if (opener !== OPEN_OBJECT && opener !== OPEN_ARRAY) return endOf(scalar, start)
  if (depth >= MAX_DEPTH) giveUp()
  let at = skipSpace(start + 1)
  if (opener === OPEN_OBJECT) {
    skipAnyMembers ??= membersSkipper([])
    while (unitAt(at) !== CLOSE_OBJECT) at = skipAnyMembers(at, depth + 1)
    return at + 1
  }
  if (unitAt(at) === CLOSE_ARRAY) return at + 1
  for (;;) {
    at = skipSpace(skipValue(at, depth + 1))
    if (unitAt(at) !== COMMA) return unitAt(at) === CLOSE_ARRAY ? at + 1 : giveUp()
    at = skipSpace(at + 1)
  }
}
