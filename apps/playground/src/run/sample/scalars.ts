import { type Def, typeFor } from '@modelcast/core/kit'
import { arbitrary } from '@modelcast/testing'
import { sample } from 'fast-check'
import { type AnyType, toConstantCase, toJsonValue } from 'modelcast'
import { numbersFor, type Pick, textsFor } from './words'

const ARBITRARY_VALUES = 30

/** JSON values to try for a type without parts, the most readable first. `key` is the name of its field. */
export function scalarsFor(def: Def, key: string, pick: Pick): unknown[] {
  const name = toConstantCase(key).toLowerCase().replaceAll('_', ' ')
  const rotated = (values: readonly unknown[]): unknown[] => {
    const start = pick(values.length)
    return [...values.slice(start), ...values.slice(0, start)]
  }
  switch (def.kind) {
    case 'literal':
    case 'enum':
      return rotated(def.values)
    case 'boolean':
      return rotated([true, false])
    case 'null':
      return [null]
    case 'int':
    case 'number':
    case 'bigint': {
      const { min, gt, max, lt, multipleOf } = def.options
      const [low, high, step] = [min ?? gt, max ?? lt, multipleOf].map((bound) =>
        bound === undefined ? bound : Number(bound),
      )
      return numbersFor(name, pick, { min: low, max: high, step })
    }
    case 'bytes':
      return [toJsonValue(new TextEncoder().encode('waffles'), { type: typeFor(def) as AnyType })]
    case 'datetime':
      return textsFor('', pick).filter((text) => text.endsWith(':00Z'))
    default:
      return textsFor(name, pick, def.kind === 'string' ? def.options.minLength : 0)
  }
}

/** The JSON of some test data for a type, with the least noise first. It is empty if there is none. */
export function arbitraryScalars(def: Def, seed: number): unknown[] {
  const type = typeFor(def) as AnyType
  const noise = (json: unknown): number => JSON.stringify(json).replace(/[a-z\d]/gi, '').length
  try {
    return sample(arbitrary(type, { maxDepth: 0 }), { seed, numRuns: ARBITRARY_VALUES, unbiased: true })
      .filter((value) => value !== undefined && value !== null)
      .map((value) => toJsonValue(value, { type, revealSecrets: true }))
      .sort((a, b) => noise(a) - noise(b))
  } catch {
    return []
  }
}
