import { Model, t } from '@modelcast/core'
import { toJsonValue } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import { Validator } from '@seriousme/openapi-schema-validator'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EVENTS } from '../../../../apps/examples/src/webhooks'
import { loadSamples } from '../../../../apps/examples/src/webhooks/samples'
import { randomType, seeded } from '../../../../test/random'
import { schemasIn, validatorOf } from '../../test/ajv'
import { jsonSchema, jsonSchemas } from '../index'

const validator = new Validator()
const VERSIONS = [
  ['openapi-3.0', '3.0.3'],
  ['openapi-3.1', '3.1.0'],
] as const

function documentFor(types, target, openapi) {
  const { input, output, definitions } = jsonSchemas(types, { target })
  const body = (schema) => ({ description: 'A body', content: { 'application/json': { schema } } })
  const paths = input.map((schema, index) => [
    `/${index}`,
    { post: { requestBody: body(schema), responses: { 200: body(output[index]) } } },
  ])
  return {
    openapi,
    info: { title: 'Test', version: '1' },
    paths: Object.fromEntries(paths),
    components: { schemas: definitions },
  }
}

describe.each(VERSIONS)('%s', (target, version) => {
  test('a document of the webhook models is valid', async () => {
    const document = documentFor(Object.values(EVENTS), target, version)
    expect(await validator.validate(document)).toEqual({ valid: true })
    expect(document.components.schemas).toHaveProperty('Sha')
    delete document.components.schemas.Sha
    expect((await validator.validate(document)).valid).toBe(false)
  })

  test('a document of random types is valid', async () => {
    const types = fc.sample(randomType(), seeded(100)).map(({ type }) => type)
    expect(await validator.validate(documentFor(types, target, version))).toEqual({ valid: true })
  })
})

test('real webhook payloads pass the output schema once parsed', () => {
  const validators = Object.entries(EVENTS).map(([event, type]) => [
    event,
    validatorOf(jsonSchema(type, { mode: 'output' })),
  ])
  const accepts = Object.fromEntries(validators)
  for (const { event, payload } of loadSamples())
    expect(accepts[event](toJsonValue(EVENTS[event].parse(payload)))).toBe(true)
})

describe('openapi-3.0', () => {
  const old = (type, options = {}) => jsonSchema(type, { target: 'openapi-3.0', ...options })
  const NULL = { type: 'object', nullable: true, enum: [null] }
  const REF = { $ref: '#/components/schemas/Pet' }
  class Pet extends Model({}) {}

  test.each([
    [t.string().nullable().default(null), { type: 'string', nullable: true, default: null }],
    [t.literal('a').nullable(), { type: 'string', nullable: true, enum: ['a', null] }],
    [Pet.nullable(), { anyOf: [REF, NULL] }],
    [Pet.meta({ description: 'Mine' }), { description: 'Mine', allOf: [REF] }],
    [
      t.number({ gt: 0, lt: 1 }),
      { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 1, exclusiveMaximum: true },
    ],
    [
      t.tuple([t.string(), t.boolean()]),
      { type: 'array', minItems: 2, maxItems: 2, items: { anyOf: [{ type: 'string' }, { type: 'boolean' }] } },
    ],
    [t.map(t.uuid(), t.unknown()), { type: 'object', additionalProperties: {} }],
    [t.boolean().meta({ examples: [true, false] }), { type: 'boolean', example: true }],
    [t.unknown().meta({ schemaExtra: { type: ['string', 'null'] } }), { allOf: [{ type: 'string', nullable: true }] }],
  ])('%#', (type, expected) => {
    expect(old(t.object({ a: type })).properties.a).toStrictEqual(expected)
  })

  /** The same schema in 2020-12, by the meaning that OpenAPI 3.0.3 gives to its keywords. */
  function modernised({ components, ...root }) {
    const schema = JSON.parse(
      JSON.stringify({ ...root, $defs: components?.schemas }).replaceAll('#/components/schemas/', '#/$defs/'),
    )
    for (const part of schemasIn(schema)) {
      for (const [flag, bound] of [
        ['exclusiveMinimum', 'minimum'],
        ['exclusiveMaximum', 'maximum'],
      ])
        if (part[flag]) part[flag] = part[bound]
      if (part.format === 'byte') delete part.format
    }
    return schema
  }

  test('random types keep every rule of the dialect, and take all that is written', () => {
    const property = fc.property(randomType({ unknown: false }), fc.noShrink(fc.integer()), ({ type }, seed) => {
      const written = old(type, { mode: 'output' })
      for (const schema of [old(type), written].flatMap(schemasIn)) {
        if (schema.$ref) expect(Object.keys(schema)).toEqual(['$ref'])
        if (schema.nullable) expect(schema.type).toBeTypeOf('string')
        expect(schema.type ?? 'string').toMatch(/^(string|number|integer|boolean|array|object)$/)
        expect(schema.exclusiveMinimum ?? schema.exclusiveMaximum ?? true).toBe(true)
        expect(Object.keys(schema).join()).not.toMatch(/const|prefixItems|\$defs|propertyNames|examples/)
      }
      fc.pre(!JSON.stringify(written).includes('"__proto__":'))
      const accepts = validatorOf(modernised(written))
      for (const value of fc.sample(arbitrary(type), { seed, numRuns: 4 }))
        expect(accepts(toJsonValue(value, { type }))).toBe(true)
    })
    fc.assert(property, seeded(50))
  })
})
