import type { DecodeContext, Scalar } from '@modelcast/core'
import { tagOf } from '@modelcast/core/kit'
import { boundsOf, type RangeOptions, type Scale, stepRange } from '../bounds'
import { objectType } from '../builders'
import { DAY } from './duration-text'
import { EARLIEST, holdYears, isoTextOf, LATEST, readMoment, TYPE_ERROR, unreadable, zoneOf } from './moment-input'
import { NAMED_PATTERN, withPythonFraction, ZONED_JSON_FORM } from './moment-text'
import { printable } from './printable'
import { Temporal } from './temporal'

/** Options of `t.zonedDatetime`. Bounds compare moments, whatever their zones. */
export interface ZonedDatetimeOptions extends RangeOptions<Temporal.ZonedDateTime | Temporal.Instant | Date | string> {}

/** What `t.zonedDatetime` gives. */
export interface ZonedDatetimeType
  extends Scalar<Temporal.ZonedDateTime, string, Temporal.ZonedDateTime | string, string | number> {}

const SAMPLE_ZONES = ['UTC', '+02:00', '-08:00', '+05:45', 'Europe/Berlin', 'America/New_York']

const SCALE: Scale<Temporal.ZonedDateTime> = {
  unbounded: zonedDatetime,
  compare: (a, b) => Temporal.ZonedDateTime.compare(a, b),
  words: ['earlier', 'later'],
  inPydantic: textOf,
}

/**
 * A moment with its offset or named zone, as a `Temporal.ZonedDateTime`. It is written as pydantic writes it.
 *
 * @example
 * t.zonedDatetime().parse('2032-06-21T14:00:00+02:00').hour // 14
 */
export function zonedDatetime(options: ZonedDatetimeOptions = {}): ZonedDatetimeType {
  const bounds = boundsOf(options, SCALE)
  return objectType<Temporal.ZonedDateTime, Temporal.ZonedDateTime | string, string | number>({
    name: 'ZonedDateTime',
    typeError: TYPE_ERROR,
    is: (value) => tagOf(value) === '[object Temporal.ZonedDateTime]',
    decode: decodeZoned,
    refine(value, ctx) {
      holdYears(value.epochNanoseconds + BigInt(value.offsetNanoseconds), ctx)
      const isOwn = value instanceof Temporal.ZonedDateTime && value.calendarId === 'iso8601'
      return bounds.hold(isOwn ? value : zonedAt(value.epochNanoseconds, value.timeZoneId), ctx)
    },
    encode: textOf,
    checkOptions: bounds.read,
    jsonSchema: {
      anyOf: [
        { type: 'string', format: 'date-time' },
        { type: 'string', pattern: NAMED_PATTERN },
      ],
    },
    arbitrary(fc) {
      const range = stepRange(bounds.read(), (bound) => bound.epochNanoseconds, [EARLIEST + DAY, LATEST - DAY])
      return fc.tuple(fc.bigInt(range), fc.constantFrom(...SAMPLE_ZONES)).map(([time, zone]) => zonedAt(time, zone))
    },
  })
}

function decodeZoned(input: unknown, ctx: DecodeContext): Temporal.ZonedDateTime {
  const moment = readMoment(input, ZONED_JSON_FORM, ctx)
  const zone = zoneOf(moment, ctx)
  // Temporal has no zone for such an offset, and rounding it would move the clock.
  if (/^[+-].{6}/.test(zone)) return unreadable('its offset has seconds', ctx)
  return zonedAt(moment.nanoseconds, zone)
}

function zonedAt(nanoseconds: bigint, zone: string): Temporal.ZonedDateTime {
  return printable(new Temporal.ZonedDateTime(nanoseconds, zone))
}

/** A zone that is only an offset is not repeated in brackets, which few readers but Temporal know. */
function textOf(value: Temporal.ZonedDateTime): string {
  return withPythonFraction(isoTextOf(value))
    .replace(/\+00:00\[(UTC|\+00:00)\]$/, 'Z')
    .replace(/\[[+-][\d:]+\]$/, '')
}
