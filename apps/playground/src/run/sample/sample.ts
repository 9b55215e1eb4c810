import { defOf } from '@modelcast/core/kit'
import { arbitrary } from '@modelcast/testing'
import { sample } from 'fast-check'
import type { AnyType } from 'modelcast'
import type { State } from '../state/state'
import { inputForm } from './input-form'
import { readInput } from './read'
import { readable } from './readable'

const CANDIDATES = 12
// Long enough to show a type's shape, and short enough to take in.
const IDEAL_LENGTH = 250

/** Makes up JSON text that a type accepts. */
export function sampleOf(type: AnyType, seed: number, switches: State['parse']): string {
  const isValid = (json: unknown): boolean => readInput(type, JSON.stringify(json), switches).success
  const distance = (json: unknown): number => Math.abs(JSON.stringify(json).length - IDEAL_LENGTH)
  const makeUp = (part: AnyType, attempt: number): unknown =>
    sample(arbitrary(part, { maxDepth: 0 }), { seed: seed + attempt, numRuns: 1 })[0]
  const [best] = sample(arbitrary(type), { seed, numRuns: CANDIDATES })
    .map((value, attempt) => inputForm(defOf(type), value, (part) => makeUp(part, attempt)) ?? null)
    .filter(isValid)
    .sort((a, b) => distance(a) - distance(b))
  if (best === undefined) {
    throw new Error(
      'The type refuses the JSON form of its own values. A hook may change them, or a rule tie an initOnly field to another. Write the input by hand.',
    )
  }
  return `${JSON.stringify(readable(best, isValid, seed), null, 2)}\n`
}
