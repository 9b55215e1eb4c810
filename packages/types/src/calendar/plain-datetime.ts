import type { DecodeContext, Scalar } from '@modelcast/core'
import { tagOf } from '@modelcast/core/kit'
import { boundsOf, type RangeOptions, type Scale, stepRange } from '../bounds'
import { objectType } from '../builders'
import { EARLIEST, isoTextOf, LATEST, outOfRange, readMoment, TYPE_ERROR } from './moment-input'
import { JSON_FORM, PLAIN_PATTERN, withPythonFraction } from './moment-text'
import { printable } from './printable'
import { Temporal } from './temporal'

/** Options of `t.plainDatetime`. */
export interface PlainDatetimeOptions extends RangeOptions<Temporal.PlainDateTime | string> {}

/** What `t.plainDatetime` gives. */
export interface PlainDatetimeType
  extends Scalar<Temporal.PlainDateTime, string, Temporal.PlainDateTime | string, string> {}

const SCALE: Scale<Temporal.PlainDateTime> = {
  unbounded: plainDatetime,
  compare: (a, b) => Temporal.PlainDateTime.compare(a, b),
  words: ['earlier', 'later'],
  inPydantic: textOf,
}

/**
 * A date and time with no zone, as a `Temporal.PlainDateTime`. It is written as pydantic writes a naive datetime.
 *
 * @example
 * t.plainDatetime().parse('2032-06-21T14:00').hour // 14
 */
export function plainDatetime(options: PlainDatetimeOptions = {}): PlainDatetimeType {
  const bounds = boundsOf(options, SCALE)
  return objectType<Temporal.PlainDateTime, Temporal.PlainDateTime | string, string>({
    name: 'PlainDateTime',
    typeError: TYPE_ERROR,
    is: (value) => tagOf(value) === '[object Temporal.PlainDateTime]',
    decode: decodePlain,
    refine: (value, ctx) => bounds.hold(adopt(value, ctx), ctx),
    encode: textOf,
    checkOptions: bounds.read,
    jsonSchema: { type: 'string', pattern: PLAIN_PATTERN },
    arbitrary: (fc) => fc.bigInt(stepRange(bounds.read(), nanosecondsOf, [EARLIEST, LATEST])).map(plainAt),
  })
}

function decodePlain(input: unknown, ctx: DecodeContext): Temporal.PlainDateTime {
  const { nanoseconds, zone } = readMoment(input, JSON_FORM, ctx)
  if (zone !== undefined) return ctx.fail('Expected a date and time without a zone', { code: 'timezone_naive' })
  return plainAt(nanoseconds)
}

/** A value of any Temporal and any calendar, as the same reading in this Temporal's ISO calendar. */
function adopt(value: Temporal.PlainDateTime, ctx: DecodeContext): Temporal.PlainDateTime {
  const isOwn = value instanceof Temporal.PlainDateTime && value.calendarId === 'iso8601'
  const own = isOwn ? value : printable(Temporal.PlainDateTime.from(isoTextOf(value)))
  return own.year >= 1 && own.year <= 9999 ? own : outOfRange(ctx)
}

function plainAt(nanoseconds: bigint): Temporal.PlainDateTime {
  return printable(new Temporal.ZonedDateTime(nanoseconds, 'UTC').toPlainDateTime())
}

function nanosecondsOf(value: Temporal.PlainDateTime): bigint {
  return value.toZonedDateTime('UTC').epochNanoseconds
}

function textOf(value: Temporal.PlainDateTime): string {
  return withPythonFraction(isoTextOf(value))
}
