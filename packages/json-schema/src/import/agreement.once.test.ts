import { toJsonValue } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import Ajv2020 from 'ajv/dist/2020'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { damaged, randomModel, randomType, seeded } from '../../../../test/random'
import { validatorOf } from '../../test/ajv'
import { randomSchema, smallValue } from '../../test/random-schemas'
import { fromJsonSchema, jsonSchema } from '../index'

test.each(['draft-2020-12', 'draft-07'] as const)(
  'the imported %s schema of a random type agrees with Ajv',
  (target) => {
    const counts = { true: 0, false: 0 }
    // Ajv passes over a property of this name.
    const types = fc.oneof(randomModel({}), randomType({})).filter((random) => !String(random).includes('__proto__'))
    const property = fc.property(types, fc.noShrink(fc.integer()), ({ type }, seed) => {
      const schema = jsonSchema(type, { target })
      const [accepts, imported] = [validatorOf(schema, target), fromJsonSchema(schema)]
      for (const value of fc.sample(arbitrary(type), { seed, numRuns: 4 })) {
        const valid = toJsonValue(value, { type, revealSecrets: true })
        for (const one of [valid, ...fc.sample(damaged(valid), { seed, numRuns: 8 })]) {
          const document = JSON.parse(JSON.stringify(one) ?? 'null')
          const { success } = imported.safeParse(document)
          expect(success, JSON.stringify([schema, document])).toBe(accepts(document))
          counts[`${success}`]++
        }
      }
    })
    fc.assert(property, seeded(40))
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(200)
  },
)

test('a random mix of keywords agrees with Ajv', () => {
  const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } })
  // Ajv's tracking of evaluated keys, which nothing here needs, throws on some of these schemas.
  ajv.opts.unevaluated = false
  const property = fc.property(
    randomSchema(2),
    fc.array(smallValue, { minLength: 20, maxLength: 20 }),
    (schema, values) => {
      const [accepts, imported] = [ajv.compile(schema), fromJsonSchema(schema)]
      expect(values.map((one) => imported.safeParse(one).success)).toEqual(values.map((one) => accepts(one)))
    },
  )
  fc.assert(property, seeded(150))
})
