import type { LengthOptions } from '@modelcast/core'
import * as fc from 'fast-check'

// A `maxLength` beyond this guards against abuse, and a value of that length would only slow a test down.
const LONGEST_BOUNDARY = 300

/** Lists that are at most `spread` longer than they must be. */
export function shortLists<T>(item: fc.Arbitrary<T>, options: LengthOptions, spread: number): fc.Arbitrary<T[]> {
  const { minLength = 0, maxLength = Infinity } = options
  return fc.array(item, { minLength, maxLength: Math.min(maxLength, minLength + spread), size: 'max' })
}

/** Lists of small items. They are mostly short, and now and then as long as they may be. */
export function lists<T>(item: fc.Arbitrary<T>, options: LengthOptions, spread: number): fc.Arbitrary<T[]> {
  const { minLength = 0, maxLength = Infinity } = options
  const short = shortLists(item, options, spread)
  if (maxLength <= minLength + spread || maxLength > LONGEST_BOUNDARY) return short
  const full = fc.array(item, { minLength: maxLength, maxLength })
  // Cut by a number that shrinks, so that a long counterexample can still get shorter.
  const long = fc
    .tuple(
      fc.oneof({ withCrossShrink: true }, fc.integer({ min: minLength, max: maxLength }), fc.constant(maxLength)),
      full,
    )
    .map(([length, items]) => items.slice(0, length))
  return fc.oneof({ withCrossShrink: true }, { weight: 9, arbitrary: short }, { weight: 1, arbitrary: long })
}
