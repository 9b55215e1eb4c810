import { type Def, type JsonTree, longNumbersIn, memoize, readsDigits, whenHot } from '@modelcast/core/kit'
import { cursor, endOf, type Read } from './cursor'
import { readerFor } from './reader'
import { copyUnits, dropLongCopy, skipSpace } from './units'
import { readAny } from './values'

/** How a type's documents are being read. */
interface Reading {
  /** The generated reader, once there is one. `readAny` says that `JSON.parse` does it all. */
  readonly generated: () => Read | false | undefined
  /** How many documents are still to go to `JSON.parse`, since the last one did not suit the reader. */
  rest: number
}

const REST = 16
const NOTHING = /^/y
// `JSON.parse` shares equal short strings. Past this length the memory that this saves counts for more than speed.
const LONGEST = 2 ** 24

const readingOf = /* @__PURE__ */ memoize(
  (def: Def): Reading => ({ generated: whenHot(() => readerFor(def)), rest: 0 }),
)

/** All that a text holds. It throws for one that is not JSON. */
export function wholeTree(def: Def, text: string): JsonTree {
  const value: unknown = JSON.parse(text)
  const numbers = readsDigits(def) ? longNumbersIn(text, value) : undefined
  forgetMatch()
  return { value, numbers, prunedFrom: undefined }
}

/** What a type's parser needs of a text, read by generated code where that is quicker. It throws as `wholeTree` does. */
export function neededTree(def: Def, text: string): JsonTree {
  if (text.length > LONGEST) return wholeTree(def, text)
  const reading = readingOf(def)
  const read = reading.generated()
  if (!read || read === readAny) return wholeTree(def, text)
  if (reading.rest > 0) {
    reading.rest--
    return wholeTree(def, text)
  }

  const value = readDocument(read, text)
  const mayHaveLostDigits = cursor.mayHaveLongNumbers && readsDigits(def)
  const isRead = value !== undefined && !mayHaveLostDigits
  const tree = isRead ? { value, numbers: undefined, prunedFrom: text } : wholeTree(def, text)
  if (!isRead || cursor.reread > text.length / 2) reading.rest = REST
  return tree
}

/** It is undefined when the reader gives up. */
function readDocument(read: Read, text: string): unknown {
  copyUnits(text)
  cursor.text = text
  cursor.mayHaveLongNumbers = false
  cursor.reread = 0
  cursor.peeked = 0
  try {
    const value = read(skipSpace(0), 0)
    return skipSpace(cursor.end) === text.length ? value : undefined
  } catch {
    return undefined
  } finally {
    cursor.text = ''
    dropLongCopy()
    if (cursor.isMatched) forgetMatch()
  }
}

/** The engine holds on to the last text that any pattern matched, for `RegExp.input`. Bundlers drop a bare `test`. */
function forgetMatch(): void {
  endOf(NOTHING, 0)
  cursor.isMatched = false
}
