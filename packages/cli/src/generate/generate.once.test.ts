import { transformSync } from 'esbuild'
import fc from 'fast-check'
import * as modelcast from 'modelcast'
import { describe, expect, test } from 'vitest'
import { seeded } from '../../../../test/random'
import { randomSchema, smallValue } from '../../../json-schema/test/random-schemas'
import { generate } from './generate'

const print = (schemas, options = {}) =>
  generate(
    { label: 'api.json', uri: 'file:///api.json', document: { openapi: '3.1.0', components: { schemas } } },
    { skipped() {}, ...options },
  )

function load(source) {
  const module = { exports: {} }
  new Function('module', 'require', transformSync(source, { loader: 'ts', format: 'cjs' }).code)(
    module,
    () => modelcast,
  )
  return module.exports
}

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties, more = {}) => ({ type: 'object', properties, required: Object.keys(properties), ...more })
const text = { type: 'string' }

const PETS = {
  Owner: object({ pets: { type: 'array', items: ref('any-pet') } }),
  'any-pet': { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'pet_type', mapping: { cat: 'Cat' } } },
  Cat: { allOf: [ref('Pet'), { properties: { lives: { type: 'integer', maximum: 9, default: 9 } } }] },
  Dog: { allOf: [ref('Pet'), object({ pet_type: { const: 'dog' } }), { properties: { best_friend: ref('Dog') } }] },
  Pet: object(
    { pet_type: text, born_at: { ...text, format: 'date-time', description: 'In UTC.' } },
    { description: 'An animal.' },
  ),
}

test('the file reads as if it were written by hand', async () => {
  expect(await print(PETS)).toMatchInlineSnapshot(`
    "// Written by modelcast generate, from api.json.
    import { type Infer, Model, t, toSnake } from 'modelcast'

    /** An animal. */
    export class Pet extends Model(
      {
        petType: t.string(),
        /** In UTC. */
        bornAt: t.datetime(),
      },
      { aliasGenerator: toSnake },
    ) {}

    export class Cat extends Pet.extend({
      lives: t.int({ max: 9 }).default(9),
    }) {}

    export class Dog extends Pet.extend({
      petType: t.literal('dog'),
      bestFriend: t.lazy<Dog>(() => Dog).optional(),
    }) {}

    export const AnyPet = t.union([Cat.extend({ petType: t.literal('cat') }), Dog], { discriminator: 'petType' })
    export type AnyPet = Infer<typeof AnyPet>

    export class Owner extends Model({
      pets: t.array(AnyPet),
    }) {}
    "
  `)
})

test('its models are lax, and exact ones are not', async () => {
  const input = { pets: [{ pet_type: 'cat', born_at: '2032-06-21T12:00:00Z', lives: '7', other: 1 }] }
  const [usual, exact] = [load(await print(PETS)), load(await print(PETS, { exact: true }))]
  const [cat] = usual.Owner.parse(input).pets
  expect(cat).toBeInstanceOf(usual.Cat)
  expect({ ...cat }).toEqual({ petType: 'cat', bornAt: new Date('2032-06-21T12:00Z'), lives: 7 })
  expect(exact.Cat.safeParse(input.pets[0]).issues.map(({ path }) => path)).toEqual([['lives']])
})

test('only prints what was asked for and what that needs, under the same names', async () => {
  expect(Object.keys(load(await print({ cat: text, ...PETS }, { only: ['Cat2', 'Dog'] })))).toEqual([
    'Cat2',
    'Dog',
    'Pet',
  ])
  await expect(print(PETS, { only: ['pet'] })).rejects.toThrow('There is no schema named "pet". Try "AnyPet" or "Pet".')
})

test('a parent that refers to its child still comes first', async () => {
  const { Child, Parent } = load(
    await print({
      Child: { allOf: [ref('Parent'), object({ n: text })] },
      Parent: { properties: { next: ref('Child') } },
    }),
  )
  expect(Child.parse({ n: '', next: { n: '' } }).next).toBeInstanceOf(Parent)
})

test('a type that holds itself is written out', async () => {
  const source = await print({ Tree: { anyOf: [text, { type: 'array', items: ref('Tree') }] } })
  expect(source).toContain('export type Tree = string | Tree[]')
  expect(load(source).Tree.parse([['a']])).toEqual([['a']])
})

test.each([
  [{ type: 'integer', default: '1' }, undefined],
  [{ ...text, default: null }, undefined],
  [{ ...text, minLength: 1, default: '' }, undefined],
  [{ ...text, format: 'date-time', default: '1970-01-01T00:00:00Z' }, new Date(0)],
  [object({ a_b: text }, { default: { a_b: 'x' } }), { aB: 'x' }],
])('a default is filled in only if it fits: %j', async (value, expected) => {
  const { A } = load(await print({ A: { properties: { value } } }))
  expect(A.parse({}).value).toEqual(expected)
})

test('a default that would hold itself is only mentioned', async () => {
  const source = await print({ A: { properties: { next: { ...ref('A'), default: {} } } } })
  expect(source).toContain('@default')
  expect({ ...load(source).A.parse({}) }).toEqual({})
})

test.each([false, true])('unknown keys have the type that the schema gives them (exact: %s)', async (exact) => {
  const { A } = load(await print({ A: object({ a: {} }, { additionalProperties: text }) }, { exact }))
  expect({ ...A.parse({ a: 1, b: 'x' }) }).toEqual({ a: 1, b: 'x' })
  expect(A.safeParse({ a: 1, b: 2 }).success).toBe(false)
})

test('a keyword that is skipped is reported, and leaves a comment', async () => {
  const places = []
  const source = await print(
    { A: object({ id: { ...text, pattern: '(?P<a>)' } }) },
    { skipped: (place) => places.push(place) },
  )
  expect(places).toEqual(['#/components/schemas/A/properties/id/pattern'])
  expect(source).toContain(`  // Not carried over: ${places[0]}\n  id: t.string(),`)
})

describe("a schema's text stays text", () => {
  const ODD = [
    '',
    '+1',
    '-1',
    '2fa',
    'a_b',
    'aB',
    'a-b',
    'A_B',
    'class',
    'constructor',
    '__proto__',
    'toJSON',
    'toString',
    'é',
    '名前',
    't',
    'Model',
    'Object',
    'Date',
    '\u00000\u0000',
    '\ud800',
    '\u2028x',
    '*/ throw 1 /*',
    "'); throw 1; ('",
    '`$' + '{1}`',
    '\\',
    '@ts-expect-error',
  ]

  test.each([false, true])('in names, keys, values and comments (exact: %s)', async (exact) => {
    const field = (odd) => ({ enum: [odd, 'other'], description: odd, default: odd, pattern: `(${odd}(` })
    const schemas = Object.fromEntries(
      ODD.map((odd) => [
        odd,
        { properties: Object.fromEntries(ODD.map((key) => [key, field(key)])), type: 'object', description: odd },
      ]),
    )
    const source = await print(schemas, { exact })
    const models = Object.values(load(source))
    const json = JSON.stringify(Object.fromEntries(ODD.map((odd) => [odd, odd])))
    expect(models).toHaveLength(ODD.length)
    expect(JSON.parse(modelcast.toJson(modelcast.fromJson(models[0], json)))).toEqual(JSON.parse(json))
    expect(source).not.toMatch(/\* @ts-|[\0\u2028]/)
  })
})

test('references that are shared at every level are printed once', async () => {
  const level = (index) => [
    `L${index}`,
    { allOf: [ref(`M${index}`), object({ a: { minProperties: 1 }, b: { minProperties: 1 } })] },
  ]
  const base = (index) => [`M${index}`, object({ a: ref(`L${index + 1}`), b: ref(`L${index + 1}`) })]
  const schemas = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [level(index), base(index)]).flat())
  expect((await print({ ...schemas, L40: text })).length).toBeLessThan(100_000)
})

test('exact models accept what fromJsonSchema does', async () => {
  const schemas = fc.sample(randomSchema(2), seeded(150))
  const values = fc.sample(smallValue, seeded(40))
  const wrapped = Object.fromEntries(schemas.map((value, index) => [`S${index}`, object({ value })]))
  const [exact, usual] = [load(await print(wrapped, { exact: true })), load(await print(wrapped))]
  for (const [index, schema] of schemas.entries()) {
    const imported = modelcast.fromJsonSchema(schema)
    const verdicts = (type) => values.map((value) => type.safeParse({ value }).success)
    expect(verdicts(exact[`S${index}`]), JSON.stringify(schema)).toEqual(
      values.map((value) => imported.safeParse(value).success),
    )
    expect(() => verdicts(usual[`S${index}`]), JSON.stringify(schema)).not.toThrow()
  }
})
