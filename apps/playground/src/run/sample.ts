import { defOf } from '@modelcast/core/kit'
import { arbitrary } from '@modelcast/testing'
import { sample } from 'fast-check'
import type { AnyType } from 'modelcast'
import type { State } from '../state/state'
import { inputForm } from './input-form'
import { readInput } from './read'

const CANDIDATES = 12
// Long enough to show a type's shape, and short enough to take in.
const IDEAL_LENGTH = 400

/** Makes up JSON text that a type accepts. */
export function sampleOf(type: AnyType, seed: number, switches: State['parse']): string {
  const distance = (text: string): number => Math.abs(text.length - IDEAL_LENGTH)
  const valid = sample(arbitrary(type), { seed, numRuns: CANDIDATES })
    .map((value) => `${JSON.stringify(inputForm(defOf(type), value) ?? null, null, 2)}\n`)
    .sort((a, b) => distance(a) - distance(b))
    .find((text) => readInput(type, text, switches).success)
  if (valid) return valid
  throw new Error('The type refuses the JSON form of its own values. It may need an input that no value keeps.')
}
