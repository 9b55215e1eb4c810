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
const MINUS_SIGN = 0x2212

/**
 * Reads `YYYY-MM-DD`, then perhaps `THH:MM[:SS[.fff]]` and a zone. For any other text it says what is wrong.
 * `Date.parse` cannot serve: it takes the host's zone, rolls 30 February over, and guesses at other formats.
 */
export function readDatetimeText(text: string, isLax = false): DatetimeText | DatetimeCause {
  load(text, 0)
  const year = twoDigits(0) * 100 + twoDigits(2)
  const month = twoDigits(5)
  const day = twoDigits(8)
  if (year < 0 || month < 0 || day < 0 || units[4] !== HYPHEN || units[7] !== HYPHEN) {
    return 'it does not start with YYYY-MM-DD'
  }
  if (month < 1 || month > 12) return 'there is no such month'
  if (day < 1 || day > daysInMonth(year, month)) return 'that month has no such day'
  const midnight = daysSinceEpoch(year, month, day) * DAY
  if (text.length === 10) return { time: midnight, offset: undefined, hasTime: false }

  const separator = units[10] as number
  const hour = twoDigits(11)
  const minute = twoDigits(14)
  const isSeparated = (separator | 32) === LOWER_T || separator === SPACE || separator === UNDERSCORE
  if (!isSeparated || hour < 0 || minute < 0 || units[13] !== COLON) return 'the time is not HH:MM'
  const hasSeconds = units[16] === COLON
  const second = hasSeconds ? twoDigits(17) : 0
  if (hour > 23 || minute > 59 || second < 0 || second > 59) return 'there is no such time of day'
  let at = hasSeconds ? 19 : 16
  let millisecond = 0
  if (hasSeconds && (units[19] === POINT || units[19] === COMMA) && digit(20) <= 9) {
    // Digits past the millisecond are dropped, as a Date cannot hold them.
    millisecond = digit(20) * 100
    at = 21
    if (digit(at) <= 9) millisecond += digit(at++) * 10
    if (digit(at) <= 9) millisecond += digit(at++)
    while (at < text.length && (text.charCodeAt(at) ^ ZERO) <= 9) at++
  }
  const time = midnight + (((hour * 60 + minute) * 60 + second) * 1000 + millisecond)
  if (at === text.length) return { time, offset: undefined, hasTime: true }

  const offset =
    at === text.length - 1 && (text[at] === 'Z' || text[at] === 'z')
      ? 0
      : (readOffset(text, at) ?? (isLax ? readPostgresOffset(text.slice(at)) : undefined))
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
  load(text, start)
  const length = text.length - start
  const sign = units[0]
  if (sign !== PLUS && sign !== HYPHEN && sign !== MINUS_SIGN) return undefined
  if (length !== 5 && (length !== 6 || units[3] !== COLON)) return undefined
  const hours = twoDigits(1)
  const minutes = twoDigits(length - 2)
  if (hours < 0 || hours > 23 || minutes < 0 || minutes > 59) return undefined
  return sign === PLUS ? hours * 60 + minutes : 0 - (hours * 60 + minutes)
}

// The part of the text that is being read. Each place that calls `charCodeAt` has its own test of how the string is
// stored, so copying first is quicker.
const units = /* @__PURE__ */ new Uint16Array(23)

function load(text: string, start: number): void {
  for (let at = 0; at < units.length; at++) units[at] = start + at < text.length ? text.charCodeAt(start + at) : 0
}

/** The value of a digit, or more than 9 for any other character. */
function digit(at: number): number {
  return (units[at] as number) ^ ZERO
}

// Negative enough that any sum which includes it is negative too.
const NOT_DIGITS = -10_000

function twoDigits(at: number): number {
  const tens = digit(at)
  const ones = digit(at + 1)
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
