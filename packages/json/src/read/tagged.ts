import { getOwn, type Values } from '@modelcast/core/kit'
import { COLON, cursor, giveUp, OPEN_OBJECT, type Read, skipSpace } from './cursor'
import { membersSkipper } from './skip'
import { type Units, unitAt } from './units'
import { readAny } from './values'

/** Looks ahead for an object's tag, and then reads the object as the member that has that tag. */
export function taggedReader(key: string, readerFor: (tag: unknown) => Read): Read {
  const spelling = JSON.stringify(key)
  const skipOthers = membersSkipper([key])

  function peek(units: Units, start: number, depth: number): unknown {
    let at = skipSpace(units, start + 1)
    while (!cursor.text.startsWith(spelling, at)) at = skipOthers(units, at, depth + 1)
    // Nested unions whose tags come last would look through the same text once for each level.
    cursor.peeked += at - start
    at = skipSpace(units, at + spelling.length)
    if (cursor.peeked > 2 * cursor.text.length || unitAt(units, at) !== COLON) giveUp()
    return readAny(units, skipSpace(units, at + 1), depth + 1)
  }

  return (units, at, depth) => {
    if (unitAt(units, at) !== OPEN_OBJECT) return readAny(units, at, depth)
    const tag = peek(units, at, depth)
    const object = readerFor(tag)(units, at, depth) as Values
    // A repeated key may have named another member.
    return getOwn(object, key) === tag ? object : giveUp()
  }
}
