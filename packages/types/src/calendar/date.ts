import type { DecodeContext, Scalar } from '@modelcast/core'
import { isTimestampText, readDatetimeText, tagOf, timestampToTime } from '@modelcast/core/kit'
import { boundsOf, type RangeOptions, type Scale, stepRange } from '../bounds'
import { objectType, refuse, takesWireForm } from '../builders'
import { type Cause, causeParams } from './causes'
import { printable } from './printable'
import { Temporal } from './temporal'

/** Options of `t.date`. */
export interface DateOptions extends RangeOptions<Temporal.PlainDate | string> {}

/** What `t.date` gives. */
export interface DateType extends Scalar<Temporal.PlainDate, string, Temporal.PlainDate | string, string> {}

const DAY = 86_400_000
// The years 1 to 9999, in days since 1970.
const FIRST_DAY = -719_162n
const LAST_DAY = 2_932_896n
const TYPE_ERROR = { code: 'date_type', message: 'Expected a date' }

const SCALE: Scale<Temporal.PlainDate> = {
  unbounded: date,
  compare: (a, b) => Temporal.PlainDate.compare(a, b),
  words: ['earlier', 'later'],
}

/**
 * A day of the calendar, as a `Temporal.PlainDate`. When lax, it may also come as a midnight in any form.
 *
 * @example
 * t.date({ min: '2030-01-01' }).parse('2032-06-21').dayOfWeek // 1
 */
export function date(options: DateOptions = {}): DateType {
  const bounds = boundsOf(options, SCALE)
  return objectType<Temporal.PlainDate, Temporal.PlainDate | string, string>({
    name: 'PlainDate',
    typeError: TYPE_ERROR,
    is: (value) => tagOf(value) === '[object Temporal.PlainDate]',
    decode: decodeDate,
    refine: (value, ctx) => bounds.hold(adopt(value, ctx), ctx),
    encode: isoText,
    checkOptions: bounds.read,
    jsonSchema: { type: 'string', format: 'date' },
    arbitrary: (fc) =>
      fc
        .bigInt(stepRange(bounds.read(), dayOf, [FIRST_DAY, LAST_DAY]))
        .map((day) => dateAt(Number(day) * DAY).toString()),
  })
}

function decodeDate(input: unknown, ctx: DecodeContext): Temporal.PlainDate {
  if (typeof input === 'string' && takesWireForm(ctx)) return fromText(input, ctx)
  if (typeof input === 'number' && !ctx.strict) return fromTimestamp(input, ctx)
  if (tagOf(input) === '[object Date]' && !ctx.strict) return fromTime((input as Date).getTime(), false, ctx)
  return refuse(ctx, TYPE_ERROR)
}

function fromText(text: string, ctx: DecodeContext): Temporal.PlainDate {
  const read = readDatetimeText(text, !ctx.strict)
  if (typeof read === 'string') {
    if (ctx.strict) return unreadable('date_parsing', read, ctx)
    return isTimestampText(text)
      ? fromTimestamp(Number(text), ctx)
      : unreadable('date_from_datetime_parsing', read, ctx)
  }
  if (ctx.strict && read.hasTime) return unreadable('date_parsing', 'it has a time of day', ctx)
  // The day is the one on the writer's own clock, whatever the zone.
  return fromTime(read.time + Math.round((read.offset ?? 0) * 60_000), /[.,]0{3,5}[1-9]/.test(text), ctx)
}

function fromTimestamp(timestamp: number, ctx: DecodeContext): Temporal.PlainDate {
  return fromTime(timestampToTime(timestamp), !Number.isInteger(timestamp), ctx)
}

/** `hasMicroseconds` tells of a part that is too small for `time`, which counts milliseconds. */
function fromTime(time: number, hasMicroseconds: boolean, ctx: DecodeContext): Temporal.PlainDate {
  const year = new Date(time).getUTCFullYear()
  if (!(year >= 0 && year <= 9999)) return outOfRange('date_from_datetime_parsing', ctx)
  if (time % DAY === 0 && !hasMicroseconds) return dateAt(time)
  return ctx.fail('Expected a date without a time of day', { code: 'date_from_datetime_inexact' })
}

function dateAt(time: number): Temporal.PlainDate {
  const moment = new Date(time)
  return printable(new Temporal.PlainDate(moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate()))
}

/** A date of any Temporal and any calendar, as the same day in this Temporal's ISO calendar. */
function adopt(value: Temporal.PlainDate, ctx: DecodeContext): Temporal.PlainDate {
  const isOwn = value instanceof Temporal.PlainDate && value.calendarId === 'iso8601'
  const own = isOwn ? value : printable(Temporal.PlainDate.from(isoText(value)))
  return own.year >= 1 && own.year <= 9999 ? own : outOfRange('date_parsing', ctx)
}

function isoText(value: Temporal.PlainDate): string {
  return value.toString({ calendarName: 'never' })
}

function dayOf(value: Temporal.PlainDate): bigint {
  return BigInt(value.since('1970-01-01').days)
}

function outOfRange(code: string, ctx: DecodeContext): never {
  return unreadable(code, 'it is not within the years 1 to 9999', ctx)
}

function unreadable(code: string, error: Cause, ctx: DecodeContext): never {
  return ctx.fail(`Expected a date such as 2032-06-21, but ${error}`, { code, params: causeParams(error) })
}
