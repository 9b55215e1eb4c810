import type { DecodeContext, Scalar } from '@modelcast/core'
import { tagOf } from '@modelcast/core/kit'
import { boundsOf, type RangeOptions, type Scale, stepRange } from '../bounds'
import { objectType } from '../builders'
import { EARLIEST, holdYears, LATEST, readMoment, TYPE_ERROR, zoneOf } from './moment-input'
import { JSON_FORM, withPythonFraction } from './moment-text'
import { printable } from './printable'
import { Temporal } from './temporal'

/** Options of `t.instant`. */
export interface InstantOptions extends RangeOptions<Temporal.Instant | Date | string> {}

/** What `t.instant` gives. */
export interface InstantType
  extends Scalar<Temporal.Instant, string, Temporal.Instant | Date | string, string | number> {}

const SCALE: Scale<Temporal.Instant> = {
  unbounded: instant,
  compare: (a, b) => Temporal.Instant.compare(a, b),
  words: ['earlier', 'later'],
  inPydantic: textOf,
}

/**
 * A moment to the nanosecond, as a `Temporal.Instant`. Its text must have an offset, and is written in UTC.
 *
 * @example
 * t.instant().parse('2032-06-21T14:00:00.123456+02:00') // 2032-06-21T12:00:00.123456Z
 */
export function instant(options: InstantOptions = {}): InstantType {
  const bounds = boundsOf(options, SCALE)
  return objectType<Temporal.Instant, Temporal.Instant | Date | string, string | number>({
    name: 'Instant',
    typeError: TYPE_ERROR,
    is: (value) => tagOf(value) === '[object Temporal.Instant]',
    decode: decodeInstant,
    refine(value, ctx) {
      holdYears(value.epochNanoseconds, ctx)
      return bounds.hold(value instanceof Temporal.Instant ? value : instantAt(nanosecondsOf(value)), ctx)
    },
    encode: textOf,
    checkOptions: bounds.read,
    jsonSchema: { type: 'string', format: 'date-time' },
    arbitrary: (fc) => fc.bigInt(stepRange(bounds.read(), nanosecondsOf, [EARLIEST, LATEST])).map(instantAt),
  })
}

function decodeInstant(input: unknown, ctx: DecodeContext): Temporal.Instant {
  const moment = readMoment(input, JSON_FORM, ctx)
  zoneOf(moment, ctx)
  return instantAt(moment.nanoseconds)
}

function instantAt(nanoseconds: bigint): Temporal.Instant {
  return printable(new Temporal.Instant(nanoseconds))
}

function nanosecondsOf(value: Temporal.Instant): bigint {
  return value.epochNanoseconds
}

function textOf(value: Temporal.Instant): string {
  return withPythonFraction(value.toString())
}
