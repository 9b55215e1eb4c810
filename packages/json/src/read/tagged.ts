import { getOwn, type Values } from '@modelcast/core/kit'
import { COLON, cursor, giveUp, OPEN_OBJECT, type Read, skipSpace } from './cursor'
import { membersSkipper } from './skip'
import { readAny } from './values'

/** Looks ahead for an object's tag, and then reads the object as the member that has that tag. */
export function taggedReader(key: string, readerFor: (tag: unknown) => Read): Read {
  const spelling = JSON.stringify(key)
  const skipOthers = membersSkipper([key])

  function peek(text: string, start: number, depth: number): unknown {
    let at = skipSpace(text, start + 1)
    while (!text.startsWith(spelling, at)) at = skipOthers(text, at, depth + 1)
    // Nested unions whose tags come last would look through the same text once for each level.
    cursor.peeked += at - start
    at = skipSpace(text, at + spelling.length)
    if (cursor.peeked > 2 * text.length || text.charCodeAt(at) !== COLON) giveUp()
    return readAny(text, skipSpace(text, at + 1), depth + 1)
  }

  return (text, at, depth) => {
    if (text.charCodeAt(at) !== OPEN_OBJECT) return readAny(text, at, depth)
    const tag = peek(text, at, depth)
    const object = readerFor(tag)(text, at, depth) as Values
    // A repeated key may have named another member.
    return getOwn(object, key) === tag ? object : giveUp()
  }
}
