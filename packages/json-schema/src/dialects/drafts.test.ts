import { Model, t } from '@modelcast/core'
import { expect, test } from 'vitest'
import { jsonSchema } from '../index'

test('draft-07 has its own tuples and definitions, and nothing beside a reference', () => {
  class Pet extends Model({ const: t.enum({ A: 'a' }) }) {}
  expect(jsonSchema(t.tuple([Pet.meta({ title: 'First' })], { rest: t.null() }), { target: 'draft-07' })).toStrictEqual(
    {
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'array',
      items: [{ title: 'First', allOf: [{ $ref: '#/definitions/Pet' }] }],
      additionalItems: { type: 'null' },
      minItems: 1,
      definitions: {
        Pet: {
          title: 'Pet',
          type: 'object',
          properties: { const: { type: 'string', enum: ['a'] } },
          required: ['const'],
        },
      },
    },
  )
})
