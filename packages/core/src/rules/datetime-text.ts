/** What ISO 8601 text says. */
export interface DatetimeText {
  /** Milliseconds since 1970, taking text without a zone as UTC. */
  readonly time: number
  /** The zone's offset in minutes, if it has one. */
  readonly offset: number | undefined
  /** Whether it has a time of day. */
  readonly hasTime: boolean
}

const DAY = 86_400_000
const WEIGHTS = [100, 10, 1]
const HYPHEN = 45
const ZERO = 48
const COLON = 58
const PLUS = 43
const MINUS_SIGN = 0x2212

/**
 * Reads `YYYY-MM-DD`, then perhaps `THH:MM[:SS[.fff]]` and a zone. For any other text it says what is wrong.
 * `Date.parse` cannot serve: it takes the host's zone, rolls 30 February over, and guesses at other formats.
 */
export function readDatetimeText(text: string): DatetimeText | string {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2)
  const month = twoDigits(text, 5)
  const day = twoDigits(text, 8)
  if (year < 0 || month < 0 || day < 0 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) {
    return 'it does not start with YYYY-MM-DD'
  }
  if (month < 1 || month > 12) return 'there is no such month'
  if (day < 1 || day > daysInMonth(year, month)) return 'that month has no such day'
  const midnight = daysSinceEpoch(year, month, day) * DAY
  if (text.length === 10) return { time: midnight, offset: undefined, hasTime: false }

  const separator = text[10]
  const hour = twoDigits(text, 11)
  const minute = twoDigits(text, 14)
  const isSeparated = separator === 'T' || separator === ' ' || separator === 't' || separator === '_'
  if (!isSeparated || hour < 0 || minute < 0 || text.charCodeAt(13) !== COLON) return 'the time is not HH:MM'
  let at = 16
  let second = 0
  let millisecond = 0
  if (at < text.length && text.charCodeAt(at) === COLON) {
    second = twoDigits(text, 17)
    at = 19
    let next = digit(text, 20)
    if (next >= 0 && (text[19] === '.' || text[19] === ',')) {
      // Digits past the millisecond are dropped, as a Date cannot hold them.
      for (at = 20; next >= 0; next = digit(text, ++at)) millisecond += at < 23 ? next * (WEIGHTS[at - 20] as number) : 0
    }
  }
  if (hour > 23 || minute > 59 || second < 0 || second > 59) return 'there is no such time of day'
  const time = midnight + (((hour * 60 + minute) * 60 + second) * 1000 + millisecond)
  if (at === text.length) return { time, offset: undefined, hasTime: true }

  const offset = readOffset(text, at)
  if (offset === undefined) return 'the zone is not Z or ±HH:MM'
  return { time: time - offset * 60_000, offset, hasTime: true }
}

function readOffset(text: string, at: number): number | undefined {
  const length = text.length - at
  if (length === 1) return text[at] === 'Z' || text[at] === 'z' ? 0 : undefined
  const sign = text.charCodeAt(at)
  if (sign !== PLUS && sign !== HYPHEN && sign !== MINUS_SIGN) return undefined
  if (length !== 5 && (length !== 6 || text.charCodeAt(at + 3) !== COLON)) return undefined
  const hours = twoDigits(text, at + 1)
  const minutes = twoDigits(text, text.length - 2)
  if (hours < 0 || hours > 23 || minutes < 0 || minutes > 59) return undefined
  return sign === PLUS ? hours * 60 + minutes : 0 - (hours * 60 + minutes)
}

// Negative enough that any sum which includes it is negative too.
const NOT_A_DIGIT = -10_000

function digit(text: string, at: number): number {
  const value = at < text.length ? text.charCodeAt(at) ^ ZERO : 10
  return value <= 9 ? value : NOT_A_DIGIT
}

function twoDigits(text: string, at: number): number {
  if (at + 2 > text.length) return NOT_A_DIGIT
  const tens = text.charCodeAt(at) ^ ZERO
  const ones = text.charCodeAt(at + 1) ^ ZERO
  return tens <= 9 && ones <= 9 ? tens * 10 + ones : NOT_A_DIGIT
}

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31
}

/** Counts in years that start in March, which puts the leap day last. `Date.UTC` would read year 99 as 1999. */
function daysSinceEpoch(year: number, month: number, day: number): number {
  // One whole cycle of 400 years is added, so that all is positive and can be divided as integers.
  const years = (month > 2 ? year : year - 1) + 400
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0)
  const daysBeforeMonth = ((153 * ((month + 9) % 12) + 2) / 5) | 0
  return years * 365 + leapDays + daysBeforeMonth + day - 719_469 - 146_097
}
