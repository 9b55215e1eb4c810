import { safeFromJson, toJsonValue } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { damaged, randomModel, randomType, seeded } from '../../../test/random'
import { validatorOf } from '../test/ajv'
import { jsonSchema } from './index'

// Ajv passes over a property of this name.
const suitsAjv = (random) => !/alias\([^)]*__proto__/.test(String(random))

// What docs/json-schema.md lists as beyond a schema, in the declarations that random types print.
const BEYOND_A_SCHEMA = [
  /trim/,
  /t\.json\(/,
  /t\.bigint\(\{/,
  /t\.datetime\(\{ ?"?min/,
  /base64url/,
  /(t\.map\(|key: )t\.int\(\{/,
  /t\.(map|record)\(.*(case|numbers)/,
  /unique/,
  /t\.secret\(.*t\.(literal|enum)\(/,
  /t\.set\(.*maxLength/,
]
const isExact = (random) => !BEYOND_A_SCHEMA.some((feature) => feature.test(String(random)))
const isBeyondASchema = ({ code, path }, random) =>
  code === 'secret_masked' ||
  (code === 'extra_forbidden' && path.at(-1) in Object.prototype && String(random).includes('"allow"'))

const cases = (switches) =>
  fc.record({
    random: fc.oneof(randomModel(switches), randomType(switches)).filter(suitsAjv),
    byAlias: fc.constantFrom(true, true, false),
    seed: fc.noShrink(fc.integer()),
  })
const valuesOf = (type, seed) => fc.sample(arbitrary(type), { seed, numRuns: 6 })

describe.each(['draft-2020-12', 'draft-07'] as const)('%s', (target) => {
  test('Ajv and a strict parse give the same verdict on valid and damaged documents', () => {
    const counts = { true: 0, false: 0 }
    const property = fc.property(cases({ callbacks: false }), ({ random, byAlias, seed }) => {
      const accepts = validatorOf(jsonSchema(random.type, { target, byAlias }), target)
      const documents = valuesOf(random.type, seed).map((value) =>
        toJsonValue(value, { type: random.type, byAlias, revealSecrets: true, json: { infNan: 'string' } }),
      )
      const broken = isExact(random) ? documents.flatMap((one) => fc.sample(damaged(one), { seed, numRuns: 8 })) : []
      for (const document of [...documents, ...broken]) {
        const text = JSON.stringify(document)
        const { success, issues } = safeFromJson(random.type, text, { strict: true, byAlias })
        if (!success && (!isExact(random) || issues.some((issue) => isBeyondASchema(issue, random)))) continue
        expect(accepts(document), `${text} ${JSON.stringify(issues)}`).toBe(success)
        counts[`${success}`]++
      }
    })
    fc.assert(property, seeded(60))
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(300)
  })

  test('whatever is written passes the output schema', () => {
    const settings = fc.constantFrom({}, { infNan: 'string' })
    const property = fc.property(cases({}), settings, ({ random: { type }, byAlias, seed }, json) => {
      const accepts = validatorOf(jsonSchema(type, { target, byAlias, json, mode: 'output' }), target)
      for (const value of valuesOf(type, seed)) {
        const document = toJsonValue(value, { type, byAlias, json })
        expect(accepts(document), JSON.stringify(document)).toBe(true)
      }
    })
    fc.assert(property, seeded(50))
  })
})
