import { inspect } from 'node:util'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { observe } from '../../../../test/observe'
import { randomModel, randomType, seeded } from '../../../../test/random'
import { withDocuments } from '../../../../test/random/documents'
import { copy, equals, t, ValidationError, validate } from '../index'

/** Parses, and lets nothing pass but a value or a `ValidationError` that can be shown. */
function attempt(action) {
  try {
    action()
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    expect(error.issues).not.toEqual([])
    expect(JSON.parse(JSON.stringify(error))).toHaveLength(error.issues.length)
  }
}

const anything = fc.anything({
  maxDepth: 2,
  key: fc.constantFrom('id', 'count', 'kind', 'next', '7', '__proto__', 'constructor'),
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
})

describe('a random type', () => {
  it('never changes a document, and throws only ValidationError', () => {
    const property = fc.property(withDocuments(randomType()), ([{ type }, documents]) => {
      const before = observe(documents)
      for (const document of documents) attempt(() => type.parse(document))
      expect(observe(documents)).toEqual(before)
    })
    fc.assert(property, seeded(60))
  })

  it('shows no secret in the issues of a damaged document', () => {
    const leaves = { 't.secret(ZS)': t.secret(t.string({ pattern: '^Z{12}$' })) }
    let atRisk = 0
    const property = fc.property(withDocuments(randomModel({ leaves })), ([{ type }, documents]) => {
      for (const document of documents.filter((each) => JSON.stringify(each).includes('ZZZZZZZZ'))) {
        const { error } = type.safeParse(document)
        if (error) atRisk++
        expect(inspect(error, { depth: null, maxArrayLength: null })).not.toContain('ZZZZZZZZ')
      }
    })
    fc.assert(property, seeded(60))
    expect(atRisk).toBeGreaterThan(10)
  })

  it('throws only ValidationError for what is no JSON either', () => {
    const inputs = fc.array(anything, { minLength: 8, maxLength: 8 })
    const property = fc.property(randomType({ instanceOf: true }), inputs, ({ type }, given) => {
      for (const input of given) attempt(() => type.parse(input))
    })
    fc.assert(property, seeded(80))
  })
})

describe('an instance of a random model', () => {
  const withInstance = (types) => types.chain((random) => fc.tuple(fc.constant(random), arbitrary(random.type)))

  it('is valid, and equal to its copies', () => {
    const property = fc.property(withInstance(randomModel()), ([, instance]) => {
      const before = observe(instance)
      for (const same of [validate(instance), copy(instance), copy(instance, { deep: true })]) {
        expect(observe(same)).toEqual(before)
        expect(equals(same, instance)).toBe(true)
      }
    })
    fc.assert(property, seeded(60))
  })

  it('is equal to what its constructor makes of its fields', () => {
    const property = fc.property(
      withInstance(randomModel({ ambiguousUnions: false, oneWay: false })),
      ([{ type }, instance]) => equals(new type({ ...instance }), instance),
    )
    fc.assert(property, seeded(60))
  })
})
