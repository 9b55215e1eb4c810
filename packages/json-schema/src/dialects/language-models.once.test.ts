import { transformJSONSchema } from '@anthropic-ai/sdk/lib/transform-json-schema'
import { Model, t } from '@modelcast/core'
import { toJsonValue } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ROUND_TRIP, randomModel, seeded } from '../../../../test/random'
import { schemasIn, validatorOf } from '../../test/ajv'
import { JsonSchemaError, jsonSchema } from '../index'

const anthropic = (type, options = {}) => jsonSchema(type, { target: 'anthropic', ...options })
const gemini = (type, options = {}) => jsonSchema(type, { target: 'gemini', ...options })

class Cat extends Model({ kind: t.literal('cat').default('cat'), lives: t.int() }) {}
class Dog extends Model({ kind: t.literal('dog') }) {}
class Tree extends Model({ children: t.array(t.lazy(() => Tree)) }) {}
class Chain extends Model({ next: t.lazy(() => Chain).optional() }) {}

/** Anthropic's SDK leaves out the type of a literal, which says nothing more. */
function withoutTypesOfLiterals(root) {
  for (const schema of schemasIn(root)) if ('enum' in schema || 'const' in schema) delete schema.type
  return root
}

describe.each([
  ['anthropic', anthropic],
  ['gemini', gemini],
])('%s', (target, schemaOf) => {
  test('takes the JSON of any value of a random model', () => {
    let described = 0
    const models = randomModel({ ...ROUND_TRIP, extras: false }).filter((random) => !/__proto__/.test(String(random)))
    const property = fc.property(models, fc.noShrink(fc.integer()), ({ type }, seed) => {
      let schema = null
      try {
        schema = schemaOf(type)
      } catch (error) {
        expect(error.message).toMatch(`${target} `)
        return
      }
      described++
      if (target === 'anthropic') expect(transformJSONSchema(schema)).toEqual(withoutTypesOfLiterals(schemaOf(type)))
      for (const part of schemasIn(schema))
        if (part.$ref && part !== schema) expect(Object.keys(part)).toEqual(['$ref'])
      const accepts = validatorOf(schema)
      for (const value of fc.sample(arbitrary(type), { seed, numRuns: 3 })) {
        expect(accepts(toJsonValue(value, { revealSecrets: true }))).toBe(true)
      }
    })
    fc.assert(property, seeded(80))
    expect(described).toBeGreaterThan(30)
  })

  test('lists the members of a tagged union, and each requires its tag', () => {
    const schema = schemaOf(t.union([Cat, Dog], { discriminator: 'kind' }))
    expect(Object.keys(schema)).toEqual(['anyOf', '$defs'])
    expect(schema.$defs.Cat.required).toEqual(['kind', 'lives'])
  })

  test("lists a union's fallback as one more member", () => {
    const { anyOf } = schemaOf(t.union([Cat], { discriminator: 'kind', fallback: Dog }))
    expect(anyOf).toEqual([{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }])
  })

  test('names only the first key of a field', () => {
    const schema = schemaOf(t.object({ userId: t.int().alias('user_id') }, { populateByName: true }))
    expect(schema).toMatchObject({ properties: { user_id: { type: 'integer' } }, required: ['user_id'] })
    expect(schema).not.toHaveProperty('allOf')
  })

  test('puts nothing beside a reference', () => {
    const { pet } = schemaOf(t.object({ pet: Dog.meta({ description: 'Ours' }) })).properties
    expect(pet).toEqual({ description: 'Ours', anyOf: [{ $ref: '#/$defs/Dog' }] })
  })

  test('quotes the content of JSON text as a whole schema, even a recursive one', () => {
    const schema = schemaOf(t.json(Tree))
    const accepts = validatorOf(JSON.parse(schema.description).contentSchema)
    expect([accepts({ children: [{ children: [] }] }), accepts({ children: [{}] })]).toEqual([true, false])
    expect(schema).not.toHaveProperty('$defs')
  })
})

describe('anthropic', () => {
  test.each([
    [t.int(), { type: 'integer' }],
    [
      t.int({ min: 1, max: 9 }).meta({ description: 'Seats' }),
      { type: 'integer', description: 'Seats\n\n{"minimum":1,"maximum":9}' },
    ],
    [t.string({ pattern: '^a' }).default('a'), { type: 'string', description: '{"pattern":"^a","default":"a"}' }],
    [t.datetime(), { type: 'string', format: 'date-time' }],
    [t.secret(t.string()), { type: 'string', description: '{"format":"password"}' }],
    [t.array(t.boolean(), { minLength: 1 }), { type: 'array', items: { type: 'boolean' }, minItems: 1 }],
    [
      t.tuple([t.int(), t.int()]),
      { type: 'array', items: { type: 'integer' }, minItems: 1, description: '{"minItems":2,"maxItems":2}' },
    ],
    [t.object({}, { extra: 'allow' }), { type: 'object', properties: {}, additionalProperties: false }],
  ])('keeps what it can say, and describes the rest: %#', (type, expected) => {
    expect(anthropic(type)).toEqual(expected)
  })

  test.each([
    [t.object({ a: t.record(t.int()) }), 't.object.a: anthropic has no objects with free keys'],
    [t.object({ a: t.unknown() }), 't.object.a: anthropic needs a type'],
    [t.tuple([t.int(), t.string()]), 'anthropic has no tuples whose items differ'],
    [t.object({ a: Tree }), 'anthropic has no recursion, and Tree.children leads back'],
    [Chain, 'Chain.next leads back'],
  ])('refuses what it cannot hold: %#', (type, message) => {
    expect(() => anthropic(type)).toThrow(JsonSchemaError)
    expect(() => anthropic(type)).toThrow(message)
  })

  test('refuses to close an object whose extras are written', () => {
    expect(() => anthropic(t.object({}, { extra: 'allow' }), { mode: 'output' })).toThrow('its extras are written too')
  })

  test('takes a model that is used twice for no cycle', () => {
    expect(Object.keys(anthropic(t.object({ a: Dog, b: t.array(Dog) })).$defs)).toEqual(['Dog'])
  })
})

describe('gemini', () => {
  test.each([
    [t.literal('a'), { type: 'string', enum: ['a'] }],
    [t.literal(true), { type: 'boolean', description: '{"enum":[true]}' }],
    [t.int({ gt: -1, lt: 1 }), { type: 'integer', minimum: 0, maximum: 0 }],
    [t.number({ gt: 0 }), { type: 'number', minimum: 0, description: '{"exclusiveMinimum":0}' }],
    [t.string({ maxLength: 3 }), { type: 'string', description: '{"maxLength":3}' }],
    [t.record(t.boolean()), { type: 'object', additionalProperties: { type: 'boolean' } }],
    [
      t.tuple([t.int(), t.null()]),
      { type: 'array', prefixItems: [{ type: 'integer' }, { type: 'null' }], minItems: 2, maxItems: 2 },
    ],
  ])('keeps what it can say, and describes the rest: %#', (type, expected) => {
    expect(gemini(type)).toEqual(expected)
  })

  test('has recursion only through an optional property', () => {
    class Nullable extends Model({ next: t.lazy(() => Nullable).nullable() }) {}
    expect(gemini(Chain).properties.next).toEqual({ $ref: '#/$defs/Chain' })
    expect(() => gemini(Nullable)).toThrow('Nullable.next leads back to itself without one')
    expect(() => gemini(t.object({ tree: t.lazy(() => Tree).optional() }))).toThrow('Tree.children leads back')
  })
})
