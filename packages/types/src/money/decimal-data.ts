import type * as FastCheck from 'fast-check'
import { type RangeOptions, stepRange } from '../bounds'
import { Decimal } from './decimal-class'
import type { DigitOptions } from './decimal-digits'

interface Limits extends RangeOptions<Decimal>, DigitOptions {
  readonly multipleOf?: Decimal | undefined
}

/** Makes the text of decimals within the limits, by counting whole steps so that nothing is rounded. */
export function decimalTexts(fc: typeof FastCheck, limits: Limits): FastCheck.Arbitrary<string> {
  const { min, max, gt, lt, multipleOf, maxDigits, decimalPlaces } = limits
  const given = [min, max, gt, lt, multipleOf].filter((value) => value !== undefined)
  const finest = Math.max(0, ...given.map((value) => value.decimalPlaces()))
  const mostPlaces = decimalPlaces ?? maxDigits ?? finest + 12
  const scale = Math.max(finest, mostPlaces)
  const units = (value: Decimal): bigint => BigInt(value.toFixed(scale).replace('.', ''))
  const power = (exponent: number): bigint => 10n ** BigInt(exponent)

  const ranges = Array.from({ length: mostPlaces + 1 }, (_, places) => {
    const whole =
      maxDigits === undefined ? Math.max(0, ...given.map(({ e }) => e)) + 20 : maxDigits - (decimalPlaces ?? places)
    const largest = power(whole + scale) - 1n
    const step = commonMultiple(power(scale - places), multipleOf ? units(multipleOf) : 1n)
    const range = stepRange(limits, units, [-largest, largest])
    return { first: -floorDivide(-range.min, step), last: floorDivide(range.max, step), step }
  }).filter(({ first, last }) => first <= last)
  if (ranges.length === 0) throw new RangeError('No decimal meets all the options of this t.decimal. Loosen one.')
  return fc.oneof(
    ...ranges.map(({ first, last, step }) =>
      fc.bigInt(first, last).map((steps) => new Decimal(`${steps * step}e-${scale}`).toFixed()),
    ),
  )
}

function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n)
}

function commonMultiple(a: bigint, b: bigint): bigint {
  let [divisor, rest] = [a, b]
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest]
  return (a / divisor) * b
}
