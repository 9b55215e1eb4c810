import type { DecodeContext } from '@modelcast/core'
import {
  Fault,
  isTimestampText,
  LARGEST_IN_SECONDS,
  readDatetimeText,
  readDecimalText,
  tagOf,
} from '@modelcast/core/kit'
import { refuse, takesWireForm } from '../builders'
import { type Cause, causeParams } from './causes'
import { nanosecondsIn, SECOND } from './duration-text'
import { Temporal } from './temporal'

/** A date and time, whatever it came as. */
export interface Moment {
  /** Since 1970. Without a zone, the clock's reading is taken as UTC. */
  readonly nanoseconds: bigint
  /** `UTC`, an offset such as `+02:00`, or a name such as `Europe/Berlin`. */
  readonly zone: string | undefined
}

const MILLISECOND = 1_000_000n
export const TYPE_ERROR = { code: 'datetime_type', message: 'Expected a date and time' }

// The years 1 to 9999.
export const EARLIEST = -62_135_596_800_000_000_000n
export const LATEST = 253_402_300_799_999_999_999n

const NAMED_ZONE = /\[!?[\w+:/.-]{1,64}\]$/
const FRACTION = /^.{19}[.,](\d{1,9})(\d*)/
const OTHER_TEMPORALS = /^\[object Temporal\.(Instant|ZonedDateTime|PlainDateTime|PlainDate)\]$/

/**
 * Reads what `t.datetime` reads, to the nanosecond, and with the name of a zone after the offset. When lax, it also reads
 * Temporal's other values. Strict JSON takes only text that matches `jsonForm`.
 */
export function readMoment(input: unknown, jsonForm: RegExp, ctx: DecodeContext): Moment {
  if (typeof input === 'string' && takesWireForm(ctx)) {
    const moment = fromText(input, ctx)
    return !ctx.strict || jsonForm.test(input) ? moment : unreadable('it is not in the form of RFC 3339', ctx)
  }
  if (ctx.strict) return refuse(ctx, TYPE_ERROR)
  if (typeof input === 'number') return fromTimestamp(ctx.digits ?? String(input), ctx)
  const tag = tagOf(input)
  if (OTHER_TEMPORALS.test(tag)) return fromText(isoTextOf(input as Temporal.PlainDateTime), ctx)
  if (tag !== '[object Date]') return refuse(ctx, TYPE_ERROR)
  const time = (input as Date).getTime()
  if (Number.isNaN(time)) return unreadable('it is an invalid date', ctx)
  return { nanoseconds: BigInt(time) * MILLISECOND, zone: 'UTC' }
}

/** The text of a value of any Temporal and any calendar, in the ISO calendar. */
export function isoTextOf(value: Temporal.PlainDateTime | Temporal.ZonedDateTime): string {
  return value.toString({ calendarName: 'never' })
}

/** Refuses a reading of the clock, in nanoseconds since 1970, that ISO text cannot say without an extension. */
export function holdYears(nanoseconds: bigint, ctx: DecodeContext): void {
  if (nanoseconds < EARLIEST || nanoseconds > LATEST) outOfRange(ctx)
}

/** The moment's zone, which it must have. */
export function zoneOf({ zone }: Moment, ctx: DecodeContext): string {
  return zone ?? ctx.fail('Expected a time zone, such as Z or +02:00', { code: 'timezone_aware' })
}

function fromText(whole: string, ctx: DecodeContext): Moment {
  const hasName = whole.endsWith(']') && NAMED_ZONE.test(whole)
  const text = hasName ? whole.slice(0, whole.lastIndexOf('[')) : whole
  const read = readDatetimeText(text, !ctx.strict)
  if (typeof read === 'string') {
    if (ctx.strict) return unreadable(read, ctx)
    return isTimestampText(whole) ? fromTimestamp(whole, ctx) : unreadable(read, ctx, 'datetime_from_date_parsing')
  }
  const [, fraction = '', excess = ''] = FRACTION.exec(text) ?? []
  if (/[1-9]/.test(excess)) return unreadable('it is finer than a nanosecond', ctx)
  const nanoseconds = BigInt(read.time) * MILLISECOND + BigInt(fraction.padEnd(9, '0').slice(3))
  if (hasName) return read.offset === undefined ? unreadable('its zone has no offset', ctx) : inNamedZone(whole, ctx)
  return { nanoseconds, zone: read.offset === undefined ? undefined : zoneAt(read.offset) }
}

/** Temporal knows the zones' rules, and refuses an offset that the zone does not have at that time. */
function inNamedZone(text: string, ctx: DecodeContext): Moment {
  try {
    const { epochNanoseconds, timeZoneId } = Temporal.ZonedDateTime.from(text)
    return { nanoseconds: epochNanoseconds, zone: timeZoneId }
  } catch {
    return unreadable('its zone is unknown, or has another offset at that time', ctx)
  }
}

function zoneAt(minutes: number): string {
  if (minutes === 0) return 'UTC'
  const clock = new Date(Math.round(Math.abs(minutes) * 60_000)).toISOString().slice(11, 19)
  return (minutes < 0 ? '-' : '+') + clock.replace(/:00$/, '')
}

function fromTimestamp(text: string, ctx: DecodeContext): Moment {
  if (text === '') return ctx.fail('This number has lost digits; send it as text', { code: 'int_parsing_size' })
  const parts = readDecimalText(text)
  if (!parts || parts instanceof Fault) return outOfRange(ctx)
  const nanoseconds = nanosecondsIn(parts, Math.abs(Number(text)) <= LARGEST_IN_SECONDS ? SECOND : MILLISECOND)
  holdYears(nanoseconds, ctx)
  return { nanoseconds, zone: 'UTC' }
}

/** Refuses a date and time whose year has other than four digits. */
export function outOfRange(ctx: DecodeContext): never {
  return unreadable('it is not within the years 1 to 9999', ctx)
}

/** Refuses an input that is no date and time, giving the reason. */
export function unreadable(error: Cause, ctx: DecodeContext, code = 'datetime_parsing'): never {
  return ctx.fail(`Expected a date and time such as 2032-06-21T12:00:00, but ${error}`, {
    code,
    params: causeParams(error),
  })
}
