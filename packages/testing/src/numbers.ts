import type { BoundOptions, NumberOptions } from '@modelcast/core'
import { type DecimalParts, readDecimalText } from '@modelcast/core/kit'
import * as fc from 'fast-check'

const SAFE = BigInt(Number.MAX_SAFE_INTEGER)
// A double holds any decimal of 15 digits.
const EXACT_DECIMALS = 10n ** 15n
const NEAR = 100n

const ascending = (values: bigint[]): bigint[] => values.sort((a, b) => Number(a - b))
const least = (...values: bigint[]): bigint => ascending(values)[0] as bigint
const greatest = (...values: bigint[]): bigint => ascending(values).at(-1) as bigint
const clamp = (value: bigint, low: bigint, high: bigint): bigint => least(greatest(value, low), high)

/** Integers of a range. Half lie near zero, or near the bound that is closest to it, where most checks look. */
function between(low: bigint, high: bigint): fc.Arbitrary<bigint> {
  // The parser refuses the one candidate of an empty range, and its issue says why.
  if (low >= high) return fc.constant(low)
  const centre = clamp(0n, low, high)
  const near = fc.bigInt({ min: clamp(centre - NEAR, low, high), max: clamp(centre + NEAR, low, high) })
  return fc.oneof({ withCrossShrink: true }, near, fc.bigInt({ min: low, max: high }))
}

/** A number as an exact fraction of the decimal that it is written as. */
function fractionOf(value: number | bigint): readonly [bigint, bigint] {
  if (typeof value === 'bigint') return [value, 1n]
  const { negative, digits, exponent } = readDecimalText(String(value)) as DecimalParts
  const signed = negative ? -BigInt(digits) : BigInt(digits)
  const scale = 10n ** BigInt(Math.abs(exponent))
  return exponent < 0 ? [signed, scale] : [signed * scale, 1n]
}

/** How many whole steps fit into a value, rounded down. */
function stepsIn(value: number | bigint, step: number | bigint): bigint {
  const [[a, b], [c, d]] = [fractionOf(value), fractionOf(step)]
  const [dividend, divisor] = [a * d, b * c]
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n)
}

/** The factors that put a multiple of `step` within the bounds, and if they allow it, within `reach` of zero. */
function factors(bounds: BoundOptions<number | bigint>, step: number | bigint, reach: bigint): fc.Arbitrary<bigint> {
  const { min, gt, max, lt } = bounds
  const lows = [min === undefined ? [] : -stepsIn(-min, step), gt === undefined ? [] : stepsIn(gt, step) + 1n].flat()
  const highs = [max === undefined ? [] : stepsIn(max, step), lt === undefined ? [] : -stepsIn(-lt, step) - 1n].flat()
  const low = greatest(-reach, ...lows)
  const high = least(reach, ...highs)
  if (low > reach) return between(low, least(low + reach, ...highs))
  if (high < -reach) return between(greatest(high - reach, ...lows), high)
  return between(low, high)
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b))

/** Candidates for `t.int`. */
export function ints(options: BoundOptions): fc.Arbitrary<number> {
  // The integers among the multiples of 2.5 are the multiples of 5.
  const [numerator, denominator] = fractionOf(options.multipleOf ?? 1)
  const step = numerator / gcd(numerator, denominator)
  return factors(options, step, SAFE / step).map((factor) => Number(factor * step))
}

/** Candidates for `t.bigint`. */
export function bigints(options: BoundOptions<bigint | number>): fc.Arbitrary<bigint> {
  const step = BigInt(options.multipleOf ?? 1)
  return factors(options, step, 2n ** 128n).map((factor) => factor * step)
}

function multiples(options: BoundOptions, step: number): fc.Arbitrary<number> {
  const { digits, exponent } = readDecimalText(String(step)) as DecimalParts
  return factors(options, step, EXACT_DECIMALS / BigInt(digits)).map((factor) =>
    Number(`${factor * BigInt(digits)}e${exponent}`),
  )
}

/** Candidates for `t.number`. Negative zero is not among them, since JSON does not keep it. */
export function numbers(options: NumberOptions): fc.Arbitrary<number> {
  if (options.multipleOf !== undefined) return multiples(options, options.multipleOf)
  const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE, gt = min, lt = max } = options
  const doubles = fc.double({ min: Math.max(min, gt) + 0, max: Math.min(max, lt) + 0, noNaN: true })
  // Nearly all doubles are tiny or huge, so everyday numbers need sources of their own.
  const sources = [multiples(options, 1), multiples(options, 0.01), doubles.map((value) => value + 0)]
  if (options.allowInfNan) sources.push(fc.constantFrom(Infinity, -Infinity, NaN))
  return fc.oneof({ withCrossShrink: true }, ...sources)
}
