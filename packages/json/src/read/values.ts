import { endOfString } from '@modelcast/core/kit'
import { BACKSLASH, cursor, giveUp, NINE, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './cursor'
import { skipValue } from './skip'
import { unitAt } from './units'

const MINUS = 45
const POINT = 46
const ZERO = 48
const LOWER_E = 101

/** Any value, as `JSON.parse` gives it. */
export function readAny(at: number, depth: number): unknown {
  const code = unitAt(at)
  if (code === QUOTE) return readString(at)
  if (code <= NINE) return readNumber(at, code)
  if (code === OPEN_ARRAY || code === OPEN_OBJECT) return readContainer(at, depth)
  return code === 116
    ? readWord(at, 'true', true)
    : code === 102
      ? readWord(at, 'false', false)
      : readWord(at, 'null', null)
}

function readWord<T>(at: number, word: string, value: T): T {
  cursor.end = at + word.length
  return cursor.text.startsWith(word, at) ? value : giveUp()
}

/** V8 copies a slice up to this length. A longer one points into the text, and would keep all of it alive. */
export const LONGEST_COPY = 12

/** The string that starts at a quote. */
export function readString(start: number): string {
  for (let at = start + 1; at <= start + 1 + LONGEST_COPY; at++) {
    const code = unitAt(at)
    if (code === QUOTE) {
      cursor.end = at + 1
      return cursor.text.slice(start + 1, at)
    }
    if (code === BACKSLASH || !(code >= 32)) break
  }
  cursor.end = endOfString(cursor.text, start)
  return JSON.parse(cursor.text.slice(start, cursor.end))
}

// Up to here the digits and the power of ten are both exact as doubles, so their quotient is rounded correctly.
const EXACT_DIGITS = 15

/** The number whose first character is `lead`. */
export function readNumber(start: number, lead: number): number {
  const first = lead === MINUS ? start + 1 : start
  let at = first
  let code = lead === MINUS ? unitAt(at) : lead
  let digits = 0
  if (code === ZERO) code = unitAt(++at)
  else for (; code >= ZERO && code <= NINE; code = unitAt(++at)) digits = digits * 10 + (code - ZERO)
  if (at === first) giveUp()
  let scale = 1
  if (code === POINT) {
    for (code = unitAt(++at); code >= ZERO && code <= NINE; code = unitAt(++at)) {
      digits = digits * 10 + (code - ZERO)
      scale *= 10
    }
    if (scale === 1) giveUp()
  }
  if (at - first > EXACT_DIGITS || (code | 32) === LOWER_E) return readLongNumber(start)
  cursor.end = at
  if (first !== start) return -digits / scale
  return scale === 1 ? digits : digits / scale
}

function readLongNumber(start: number): number {
  cursor.mayHaveLongNumbers = true
  cursor.end = skipValue(start, 0)
  return Number(cursor.text.slice(start, cursor.end))
}

function readContainer(start: number, depth: number): unknown {
  cursor.end = skipValue(start, depth)
  cursor.reread += cursor.end - start
  cursor.mayHaveLongNumbers = true
  return JSON.parse(cursor.text.slice(start, cursor.end))
}
