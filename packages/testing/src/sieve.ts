import type { ParseResult } from '@modelcast/core'
import { type Def, parseInit } from '@modelcast/core/kit'
import * as fc from 'fast-check'
import { needsOverride, type Place } from './place'

// A check that passes one value in 500 fails this many times in a row once in 500 million values.
const MAX_TRIES = 10_000

type Verdict = ParseResult<unknown>

/** As fast-check's `filter`, which would try for ever where no value passes. */
class Sieve extends fc.Arbitrary<Verdict> {
  constructor(
    private readonly verdicts: fc.Arbitrary<Verdict>,
    private readonly place: Place,
  ) {
    super()
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Verdict> {
    for (let tries = 1; ; tries++) {
      // A bias towards extremes can keep giving the same few refused values.
      const candidate = this.verdicts.generate(random, tries > 10 ? undefined : bias)
      const { issues } = candidate.value_
      if (!issues) return candidate
      if (tries === MAX_TRIES) {
        throw needsOverride(this.place, `${MAX_TRIES} values in a row were refused (${issues[0]?.message}).`)
      }
    }
  }

  canShrinkWithoutContext(_: unknown): _ is Verdict {
    return false
  }

  shrink(value: Verdict, context: unknown): ReturnType<fc.Arbitrary<Verdict>['shrink']> {
    return this.verdicts.shrink(value, context).filter((candidate) => candidate.value_.success)
  }
}

/** The values that `judge` makes of some candidates, without those that it refuses. */
export function sift<T>(
  candidates: fc.Arbitrary<T>,
  place: Place,
  judge: (candidate: T) => Verdict,
): fc.Arbitrary<unknown> {
  return new Sieve(candidates.map(judge), place).map((verdict) => verdict.data)
}

/** The values that a type's own parser makes of some candidates, so that no rule is written again here. */
export function parsedBy(def: Def, candidates: fc.Arbitrary<unknown>, place: Place): fc.Arbitrary<unknown> {
  return sift(candidates, place, (candidate) => parseInit(def, candidate, place.context))
}
