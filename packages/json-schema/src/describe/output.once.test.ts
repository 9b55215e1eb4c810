import { Model, t } from '@modelcast/core'
import { encoder, encoders, toJsonValue } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import * as types from '@modelcast/types/t'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { seeded } from '../../../../test/random'
import { validatorOf } from '../../test/ajv'
import { jsonSchema } from '../index'

const [STRING, BOOLEAN, NUMBER] = [{ type: 'string' }, { type: 'boolean' }, { type: 'number' }]
const asNumber = encoders(encoder(Date, Number, t.number()))

/** The output schema, once it has been held to what is written. */
function truthful(type, options = {}) {
  const schema = jsonSchema(type, { mode: 'output', ...options })
  const accepts = validatorOf(schema)
  for (const value of fc.sample(arbitrary(type), seeded(25))) {
    const document = toJsonValue(value, { type, ...options })
    expect(accepts(document), JSON.stringify(document)).toBe(true)
  }
  return schema
}

describe('encoders', () => {
  class Stamp extends Model({ at: t.datetime() }) {}

  test('.encode gives its wire type, or anything, and keeps the description', () => {
    const date = t.datetime().meta({ description: 'When', examples: ['2032-06-21T12:00:00Z'] })
    expect(truthful(date.nullable().encode(Boolean, t.boolean()))).toEqual({ description: 'When', ...BOOLEAN })
    expect(truthful(date.encode(Number))).toEqual({ description: 'When' })
    expect(truthful(t.object({ a: date.encode(() => undefined, t.string().optional()) })).required).toBeUndefined()
  })

  test('one model has a definition for each way that it is written', () => {
    class Log extends Model({ stamp: Stamp }, { encoders: asNumber }) {}
    const { $defs } = truthful(t.object({ stamp: Stamp, log: Log }))
    expect([$defs.Stamp.properties.at.type, $defs['Stamp-2'].properties.at.type]).toEqual(['string', 'number'])
    expect($defs.Log.properties.stamp).toEqual({ $ref: '#/$defs/Stamp-2' })
    expect(Object.keys(jsonSchema(t.object({ stamp: Stamp, log: Log })).$defs)).toEqual(['Log', 'Stamp'])
  })

  test('the field comes first, then the call, the owner, and the models around it', () => {
    const own = encoders(encoder(Date, Boolean, t.boolean()))
    const inner = t.object({ at: t.datetime(), text: t.datetime().encode(String, t.string()) }, { encoders: own })
    const outer = t.object({ inner }, { encoders: asNumber })
    expect(truthful(outer).properties.inner.properties).toEqual({ at: BOOLEAN, text: STRING })
    expect(truthful(outer, { encoders: asNumber }).properties.inner.properties).toEqual({ at: NUMBER, text: STRING })
  })

  test('the model that is written is whole, and others of its class are encoded', () => {
    class User extends Model(
      { friend: t.lazy(() => User).optional() },
      { encoders: encoders(encoder(() => User, String, t.string())) },
    ) {}
    expect(truthful(User).properties.friend).toEqual(STRING)
  })

  test('a subclass with an encoder of its own is another form', () => {
    class Late extends Stamp {}
    const schema = truthful(t.array(Stamp), { encoders: encoders(encoder(Late, String, t.string())) })
    expect(schema.items).toEqual({ anyOf: [{ $ref: '#/$defs/Stamp' }, STRING] })
  })

  test('an encoder does not meet its own result, and another meets it only if it is an object', () => {
    const chain = encoders(
      encoder(Date, (date) => date, t.datetime()),
      encoder(Set, () => new Date(0), t.datetime()),
      encoder(Map, () => 1n, t.bigint()),
      encoder(BigInt, Boolean, t.boolean()),
    )
    expect(truthful(t.datetime(), { encoders: chain }).format).toBe('date-time')
    expect(truthful(t.map(t.string(), t.null()), { encoders: chain }).type).toBe('string')
  })

  test('a custom type has the encoder of its class, and no other', () => {
    const decimal = types.decimal({ min: 0, max: 9 })
    const all = encoders(
      encoder(decimal.parse('1').constructor, Number, t.number()),
      encoder(URL, Boolean, t.boolean()),
    )
    const { properties } = truthful(t.object({ decimal, url: types.url(), date: types.date() }, { encoders: all }))
    expect(properties).toEqual({ decimal: NUMBER, url: BOOLEAN, date: { ...STRING, format: 'date' } })
  })

  test('recursion through models that have encoders ends', () => {
    class A extends Model({ at: t.datetime(), b: t.lazy(() => B).optional() }, { encoders: asNumber }) {}
    class B extends Model({ a: A.optional() }, { encoders: encoders(encoder(BigInt, Number)) }) {}
    expect(Object.keys(truthful(A).$defs)).toEqual(['A', 'B'])
  })

  test('each member of a union is written in its own form', () => {
    const type = t.union([t.int({ min: 0 }), t.int({ max: -5 }).encode(String, t.string())])
    expect(truthful(type).anyOf).toMatchObject([{ minimum: 0 }, STRING])
  })

  test('a tagged union whose tags are not written has no discriminator', () => {
    class Cat extends Model({ kind: t.literal('cat').exclude() }) {}
    class Dog extends Model({ kind: t.literal('dog').exclude() }) {}
    expect(Object.keys(truthful(t.union([Cat, Dog], { discriminator: 'kind' })))).toEqual(['anyOf', '$defs'])
  })
})

describe('selections', () => {
  class Card extends Model({ last4: t.string(), cvc: t.string() }, { extra: 'forbid' }) {}
  const cards = t.array(Card, { minLength: 2 })

  test('what a field excludes is absent there, and only there', () => {
    const { properties, $defs } = truthful(t.object({ safe: Card.exclude(['cvc']), whole: Card }))
    expect(properties).toEqual({ safe: { $ref: '#/$defs/Card-2' }, whole: { $ref: '#/$defs/Card' } })
    expect($defs['Card-2'].properties).toEqual({ last4: STRING })
  })

  test.each([
    [cards.include({ '*': ['last4'] }), { minItems: 2, items: { $ref: '#/$defs/Card' } }],
    [cards.exclude({ 0: ['cvc'], '-2': ['last4'] }), { items: { anyOf: { length: 4 } } }],
    [cards.exclude([0, -1]), { items: { $ref: '#/$defs/Card' } }],
    [t.tuple([t.null(), Card, t.boolean()]).exclude({ 0: true, '-2': ['cvc'] }), { prefixItems: [{}, BOOLEAN] }],
    [t.tuple([t.null()], { rest: t.boolean() }).exclude([0]), { items: { anyOf: [{ type: 'null' }, BOOLEAN] } }],
    [t.record(Card, { key: t.enum(['a', 'b']), minLength: 1 }).exclude({ a: true, b: ['cvc'] }), { type: 'object' }],
    [t.json(Card).exclude(['cvc']), { $defs: { Card: { required: ['last4'] } } }],
  ])('of items and entries: %#', (type, expected) => {
    expect(truthful(type)).toMatchObject(expected)
  })

  test('a selection on a recursive field ends', () => {
    class Node extends Model({
      id: t.int(),
      parent: t
        .lazy(() => Node)
        .exclude(['id'])
        .optional(),
    }) {}
    expect(Object.keys(truthful(Node).$defs.Node.properties)).toEqual(['parent'])
  })
})
