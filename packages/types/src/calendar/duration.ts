import type { DecodeContext, JsonOptions, Scalar } from '@modelcast/core'
import { Fault, MAX_DIGITS, readDecimalText, tagOf } from '@modelcast/core/kit'
import { boundKeywords, boundsOf, type RangeOptions, type Scale, stepRange } from '../bounds'
import { objectType, refuse, takesWireForm } from '../builders'
import {
  DAY,
  durationInWords,
  HOUR,
  MINUTE,
  MONTH,
  nanosecondsIn,
  readDurationText,
  SECOND,
  WEEK,
  YEAR,
} from './duration-text'
import { printable } from './printable'
import { Temporal } from './temporal'

/** Options of `t.duration`. */
export interface DurationOptions extends RangeOptions<Temporal.Duration | string> {}

/** What `t.duration` gives. */
export interface DurationType extends Scalar<Temporal.Duration, string, Temporal.Duration | string, string | number> {}

// JSON Schema's format `duration` has no sign and no fraction of a second.
const JSON_FORM = /^-?P(([0-9]+[YMWD])+|([0-9]+[YMWD])*T([0-9]+[HM])*[0-9]+([HM]|(\.[0-9]+)?S))$/
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i
// Python's `timedelta` holds no more.
const MAX_DAYS = 999_999_999n
const TYPE_ERROR = { code: 'time_delta_type', message: 'Expected a duration' }

const SCALE: Scale<Temporal.Duration> = {
  unbounded: duration,
  compare: (a, b) => Number(lengthOf(a) - lengthOf(b)),
  words: ['less', 'more'],
  inPydantic: (bound) => durationInWords(lengthOf(bound)),
}

/**
 * A length of time, as a `Temporal.Duration` in days and smaller units. When lax, a number counts seconds.
 *
 * @example
 * t.duration({ max: 'PT1H' }).parse('00:01:30').toString() // 'PT1M30S'
 */
export function duration(options: DurationOptions = {}): DurationType {
  const bounds = boundsOf(options, SCALE)
  return objectType<Temporal.Duration, Temporal.Duration | string, string | number>({
    name: 'Duration',
    typeError: TYPE_ERROR,
    is: (value) => tagOf(value) === '[object Temporal.Duration]',
    decode: (input, ctx) => durationOf(withinLimit(decodeLength(input, ctx), ctx)),
    refine: (value, ctx) => bounds.hold(printable(durationOf(withinLimit(lengthOf(value), ctx))), ctx),
    encode: (value, { json }) =>
      json.duration === 'seconds' ? secondsOf(value) : durationOf(lengthOf(value)).toString(),
    key: (value) => String(lengthOf(value)),
    checkOptions: bounds.read,
    jsonSchema: ({ json }) => schemaFor(json, bounds.read()),
    arbitrary(fc) {
      const range = stepRange(bounds.read(), lengthOf, [-MAX_DAYS * DAY, MAX_DAYS * DAY])
      // Fifteen digits are what a number keeps, so these also come back from `json: { duration: 'seconds' }`.
      return fc.bigInt(range).map((length) => {
        const rounded = length - (length % 10n ** BigInt(Math.max(0, String(length).length - 15)))
        return durationOf(rounded >= range.min && rounded <= range.max ? rounded : length).toString()
      })
    },
  })
}

function decodeLength(input: unknown, ctx: DecodeContext): bigint {
  const inSeconds = ctx.json.duration === 'seconds'
  // As the key of a map, a number of seconds is written as text.
  const isSecondsText = inSeconds && !ctx.strict && typeof input === 'string' && NUMBER.test(input)
  if (isSecondsText || (takesWireForm(ctx) && typeof input === 'number' && (inSeconds || !ctx.strict))) {
    const parts = readDecimalText(ctx.digits ?? String(input))
    return parts && !(parts instanceof Fault) ? nanosecondsIn(parts, SECOND) : unreadable('it is out of range', ctx)
  }
  if (!takesWireForm(ctx) || typeof input !== 'string' || (inSeconds && ctx.strict)) return refuse(ctx, TYPE_ERROR)
  if (input.length > MAX_DIGITS) return unreadable(`it has more than ${MAX_DIGITS} characters`, ctx)
  const length = ctx.strict && !JSON_FORM.test(input) ? undefined : readDurationText(input)
  return length ?? unreadable('the text is not one', ctx, 'duration-format')
}

function withinLimit(length: bigint, ctx: DecodeContext): bigint {
  const days = length / DAY
  return days <= MAX_DAYS && days >= -MAX_DAYS ? length : unreadable(`it is more than ${MAX_DAYS} days`, ctx)
}

/** In nanoseconds. `total` would round to a double, and wants a starting date for weeks, months and years. */
function lengthOf(value: Temporal.Duration): bigint {
  return (
    BigInt(value.years) * YEAR +
    BigInt(value.months) * MONTH +
    BigInt(value.weeks) * WEEK +
    BigInt(value.days) * DAY +
    BigInt(value.hours) * HOUR +
    BigInt(value.minutes) * MINUTE +
    BigInt(value.seconds) * SECOND +
    BigInt(value.milliseconds) * 1_000_000n +
    BigInt(value.microseconds) * 1000n +
    BigInt(value.nanoseconds)
  )
}

function durationOf(length: bigint): Temporal.Duration {
  const parts = { days: Number(length / DAY), nanoseconds: Number(length % DAY) }
  return Temporal.Duration.from(parts).round({ largestUnit: 'days' })
}

function secondsOf(value: Temporal.Duration): number {
  return Number(`${lengthOf(value)}e-9`)
}

function schemaFor(json: JsonOptions, bounds: RangeOptions<Temporal.Duration>): Record<string, unknown> {
  if (json.duration !== 'seconds') return { type: 'string', pattern: JSON_FORM.source }
  return { type: 'number', ...boundKeywords(bounds, secondsOf) }
}

function unreadable(error: string, ctx: DecodeContext, causeCode = 'out-of-range'): never {
  const message = `Expected a duration such as P1DT2H30M, but ${error}`
  return ctx.fail(message, { code: 'time_delta_parsing', params: { error, causeCode } })
}
