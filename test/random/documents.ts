import { toJsonValue } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { damaged } from './damage'
import type { RandomType } from './types'

/** Each type with some JSON documents: those of valid values, and damaged copies of them. */
export function withDocuments(types: fc.Arbitrary<RandomType>): fc.Arbitrary<[RandomType, unknown[]]> {
  return types.chain((random) => {
    const { type } = random.rebuild()
    const valid = arbitrary(type).map((value) => toJsonValue(value, { type, revealSecrets: true }))
    const documents = valid.chain((document) =>
      fc.array(damaged(document), { minLength: 4, maxLength: 4 }).map((copies) => [document, ...copies]),
    )
    return fc.tuple(
      fc.constant(random),
      fc.tuple(documents, documents).map((groups) => groups.flat()),
    )
  })
}
