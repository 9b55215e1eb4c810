import { Model, t } from '@modelcast/core'
import { expect, test } from 'vitest'
import { validatorOf } from '../../test/ajv'
import { jsonSchema } from '../index'

class Cat extends Model({ petKind: t.literal('cat', 'kitten').alias('kind') }) {}
class Dog extends Model({
  petKind: t.literal('dog').default('dog').alias('kind'),
  friend: t.lazy(() => Pet).optional(),
}) {}
const Pet = t.union([Cat, Dog], { discriminator: 'petKind' })
const [CAT, DOG] = ['#/$defs/Cat', '#/$defs/Dog']

test.each(['input', 'output'] as const)('a tagged union maps each tag, also where it recurs: %s', (mode) => {
  const tagged = {
    oneOf: [{ $ref: CAT }, { $ref: DOG }],
    discriminator: { propertyName: 'kind', mapping: { cat: CAT, kitten: CAT, dog: DOG } },
  }
  expect(jsonSchema(Pet, { mode })).toMatchObject({ ...tagged, $defs: { Dog: { properties: { friend: tagged } } } })
})

test('the mapping follows refTemplate', () => {
  expect(jsonSchema(Pet, { refTemplate: './{model}.json' }).discriminator.mapping.dog).toBe('./Dog.json')
})

test('a union of a model and null is a reference or null', () => {
  expect(jsonSchema(Cat.nullable()).anyOf).toEqual([{ $ref: CAT }, { type: 'null' }])
})

test.each([
  ['one key', Pet],
  ['two keys', t.union([t.object({ petKind: t.literal('cat') }), Dog], { discriminator: 'petKind' })],
])('a tag with a default must be given in a union: %s', (_, type) => {
  const documents = [{}, { kind: 'dog' }, { kind: 'cow' }, { kind: 'dog', friend: {} }, null]
  expect(documents.map(validatorOf(jsonSchema(type)))).toEqual([false, true, false, false, false])
  expect(documents.map((document) => type.safeParse(document).success)).toEqual([false, true, false, false, false])
})

test('there is no discriminator that OpenAPI could not follow', () => {
  const inline = t.union([t.object({ v: t.literal('a') }), t.object({ v: t.literal('b') })], { discriminator: 'v' })
  const numbered = t.union([Model({ v: t.literal(1) }), Model({ v: t.literal(2) })], { discriminator: 'v' })
  for (const type of [inline, numbered]) {
    expect(jsonSchema(type).oneOf).toHaveLength(2)
    expect(jsonSchema(type)).not.toHaveProperty('discriminator')
  }
})
