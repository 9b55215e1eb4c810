import type { DecodeContext, Scalar } from '@modelcast/core'
import { readDatetimeText, tagOf } from '@modelcast/core/kit'
import { boundsOf, type RangeOptions, type Scale, stepRange } from '../bounds'
import { objectType, refuse, takesWireForm } from '../builders'
import { type Cause, causeParams } from './causes'
import { printable } from './printable'
import { Temporal } from './temporal'

/** Options of `t.time`. */
export interface TimeOptions extends RangeOptions<Temporal.PlainTime | string> {}

/** What `t.time` gives. */
export interface TimeType extends Scalar<Temporal.PlainTime, string, Temporal.PlainTime | string, string> {}

// JSON Schema's format `time` demands a zone, which a time of day does not have.
const JSON_FORM = /^([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?$/
const TO_THE_NANOSECOND = 'HH:MM:SS.123456789'.length
const LAST_NANOSECOND = 86_399_999_999_999n
const TYPE_ERROR = { code: 'time_type', message: 'Expected a time of day' }

const SCALE: Scale<Temporal.PlainTime> = {
  unbounded: time,
  compare: (a, b) => Temporal.PlainTime.compare(a, b),
  words: ['earlier', 'later'],
}

/**
 * A time of day without a zone, as a `Temporal.PlainTime`.
 *
 * @example
 * t.time({ min: '09:00' }).parse('12:30').hour // 12
 */
export function time(options: TimeOptions = {}): TimeType {
  const bounds = boundsOf(options, SCALE)
  return objectType<Temporal.PlainTime, Temporal.PlainTime | string, string>({
    name: 'PlainTime',
    typeError: TYPE_ERROR,
    is: (value) => tagOf(value) === '[object Temporal.PlainTime]',
    decode: decodeTime,
    refine: (value, ctx) => bounds.hold(value instanceof Temporal.PlainTime ? value : timeOf(String(value)), ctx),
    encode: (value) => value.toString(),
    checkOptions: bounds.read,
    jsonSchema: { type: 'string', pattern: JSON_FORM.source },
    arbitrary: (fc) =>
      fc
        .bigInt(stepRange(bounds.read(), nanosecondOf, [0n, LAST_NANOSECOND]))
        .map((nanoseconds) => new Temporal.PlainTime().add({ nanoseconds: Number(nanoseconds) }).toString()),
  })
}

function decodeTime(input: unknown, ctx: DecodeContext): Temporal.PlainTime {
  if (typeof input !== 'string' || !takesWireForm(ctx)) return refuse(ctx, TYPE_ERROR)
  // Temporal alone would also read "12" and "1200", and would drop a zone without a word.
  const read = readDatetimeText(`1970-01-01T${input}`, !ctx.strict)
  if (typeof read === 'string') return unreadable(read, ctx)
  if (read.offset !== undefined) return ctx.fail('Expected a time of day without a zone', { code: 'timezone_naive' })
  if (ctx.strict && !JSON_FORM.test(input)) return unreadable('its fraction does not follow a point', ctx)
  return timeOf(input.slice(0, TO_THE_NANOSECOND))
}

function timeOf(text: string): Temporal.PlainTime {
  return printable(Temporal.PlainTime.from(text))
}

function nanosecondOf(value: Temporal.PlainTime): bigint {
  return BigInt(value.since('00:00').total('nanoseconds'))
}

function unreadable(error: Cause, ctx: DecodeContext): never {
  return ctx.fail(`Expected a time such as 12:30:00, but ${error}`, {
    code: 'time_parsing',
    params: causeParams(error),
  })
}
