import { getOwn, type Values } from '@modelcast/core/kit'
import { COLON, cursor, giveUp, OPEN_OBJECT, type Read } from './cursor'
import { membersSkipper } from './skip'
import { skipSpace, unitAt } from './units'
import { readAny } from './values'

/** Looks ahead for an object's tag, and then reads the object as the member that has that tag. */
export function taggedReader(key: string, readerFor: (tag: unknown) => Read): Read {
  const spelling = JSON.stringify(key)
  const skipOthers = membersSkipper([key])

  function peek(start: number, depth: number): unknown {
    let at = skipSpace(start + 1)
    while (!cursor.text.startsWith(spelling, at)) at = skipOthers(at, depth + 1)
    // Nested unions whose tags come last would look through the same text once for each level.
    cursor.peeked += at - start
    at = skipSpace(at + spelling.length)
    if (cursor.peeked > 2 * cursor.text.length || unitAt(at) !== COLON) giveUp()
    return readAny(skipSpace(at + 1), depth + 1)
  }

  return (at, depth) => {
    if (unitAt(at) !== OPEN_OBJECT) return readAny(at, depth)
    const tag = peek(at, depth)
    const object = readerFor(tag)(at, depth) as Values
    // A repeated key may have named another member.
    return getOwn(object, key) === tag ? object : giveUp()
  }
}
