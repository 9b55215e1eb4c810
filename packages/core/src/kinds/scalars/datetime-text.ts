import type { DatetimeCause } from './datetime-causes'

/** What ISO 8601 text says. */
export interface DatetimeText {
  /** Milliseconds since 1970, taking text without a zone as UTC. */
  readonly time: number
  /** The zone's offset in minutes, if it has one. In a lax reading it may have a fraction. */
  readonly offset: number | undefined
  /** Whether it has a time of day. */
  readonly hasTime: boolean
}

const DAY = 86_400_000
const SPACE = 32
const PLUS = 43
const COMMA = 44
const HYPHEN = 45
const POINT = 46
const ZERO = 48
const COLON = 58
const UNDERSCORE = 95
const LOWER_T = 116
const LOWER_Z = 122
const MINUS_SIGN = 0x2212

const NOT_A_DATE = 'it does not start with YYYY-MM-DD'
const NOT_A_TIME = 'the time is not HH:MM'

/**
 * Reads `YYYY-MM-DD`, then perhaps `THH:MM[:SS[.fff]]` and a zone. For any other text it says what is wrong.
 * `Date.parse` cannot serve: it takes the host's zone, rolls 30 February over, and guesses at other formats.
 */
export function readDatetimeText(text: string, isLax = false): DatetimeText | DatetimeCause {
  // V8 slows down every `charCodeAt` that has once read past the end, so the length is tested first.
  const { length } = text
  if (length < 10) return NOT_A_DATE
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2)
  const month = twoDigits(text, 5)
  const day = twoDigits(text, 8)
  if ((year | month | day) < 0 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return NOT_A_DATE
  if (month < 1 || month > 12) return 'there is no such month'
  if (day < 1 || (day > 28 && day > daysInMonth(year, month))) return 'that month has no such day'
  const midnight = daysSinceEpoch(year, month, day) * DAY
  if (length === 10) return { time: midnight, offset: undefined, hasTime: false }
  if (length < 16) return NOT_A_TIME

  const separator = text.charCodeAt(10)
  const hour = twoDigits(text, 11)
  const minute = twoDigits(text, 14)
  const isSeparated = (separator | 32) === LOWER_T || separator === SPACE || separator === UNDERSCORE
  if (!isSeparated || (hour | minute) < 0 || text.charCodeAt(13) !== COLON) return NOT_A_TIME
  const hasSeconds = length > 16 && text.charCodeAt(16) === COLON
  const second = !hasSeconds ? 0 : length > 18 ? twoDigits(text, 17) : NOT_DIGITS
  if (hour > 23 || minute > 59 || second < 0 || second > 59) return 'there is no such time of day'
  let at = hasSeconds ? 19 : 16
  let millisecond = 0
  const mark = hasSeconds && length > 20 ? text.charCodeAt(19) : 0
  if (mark === POINT || mark === COMMA) {
    // Digits past the millisecond are dropped, as a Date cannot hold them.
    for (let next = 20, scale = 100; next < length; at = ++next, scale = (scale / 10) | 0) {
      const digit = text.charCodeAt(next) ^ ZERO
      if (digit > 9) break
      millisecond += digit * scale
    }
  }
  const time = midnight + (((hour * 60 + minute) * 60 + second) * 1000 + millisecond)
  if (at === length) return { time, offset: undefined, hasTime: true }
  if (at === length - 1 && (text.charCodeAt(at) | 32) === LOWER_Z) return { time, offset: 0, hasTime: true }

  const offset = readOffset(text, at) ?? (isLax ? readPostgresOffset(text.slice(at)) : undefined)
  if (offset === undefined) return 'the zone is not Z or ±HH:MM'
  return { time: time - Math.round(offset * 60_000), offset, hasTime: true }
}

/** PostgreSQL leaves out minutes that are zero (`+02`), and adds the seconds of an old local time (`+00:19:32`). */
function readPostgresOffset(zone: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = /^([+-])([01]\d|2[0-3])(?::([0-5]\d):([0-5]\d))?$/.exec(zone) ?? []
  const offset = Number(hours) * 60 + Number(minutes) + Number(seconds) / 60
  return sign === undefined ? undefined : sign === '+' ? offset : 0 - offset
}

function readOffset(text: string, start: number): number | undefined {
  const length = text.length - start
  const sign = text.charCodeAt(start)
  if (sign !== PLUS && sign !== HYPHEN && sign !== MINUS_SIGN) return undefined
  if (length !== 5 && (length !== 6 || text.charCodeAt(start + 3) !== COLON)) return undefined
  const hours = twoDigits(text, start + 1)
  const minutes = twoDigits(text, text.length - 2)
  if (hours < 0 || hours > 23 || minutes < 0 || minutes > 59) return undefined
  return sign === PLUS ? hours * 60 + minutes : 0 - (hours * 60 + minutes)
}

// Negative enough that any sum which includes it is negative too.
const NOT_DIGITS = -10_000

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) ^ ZERO
  const ones = text.charCodeAt(at + 1) ^ ZERO
  return tens <= 9 && ones <= 9 ? tens * 10 + ones : NOT_DIGITS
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
