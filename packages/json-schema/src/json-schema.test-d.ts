import { Model, t } from '@modelcast/core'
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf, test } from 'vitest'
import { type JsonSchema, jsonSchema, jsonSchemas, withJsonSchema } from './index'

class User extends Model({ name: t.string().alias('user_name') }) {
  greet() {}
}

test('withJsonSchema meets both specifications, with the type of the subclass', () => {
  const type = withJsonSchema(User)
  expectTypeOf(type).toExtend<StandardSchemaV1<unknown, User> & StandardJSONSchemaV1<unknown, User>>()
  expectTypeOf<StandardJSONSchemaV1.InferOutput<typeof type>>().toEqualTypeOf<User>()
  expectTypeOf<{ user_name: string }>().toExtend<StandardSchemaV1.InferInput<typeof type>>()
  expectTypeOf(type.parse({})).toEqualTypeOf<User>()
  expectTypeOf(User).not.toExtend<StandardJSONSchemaV1>()
  expectTypeOf(withJsonSchema(t.array(t.int())).parse([])).toEqualTypeOf<number[]>()
})

test('jsonSchemas has a schema for each type, in the modes that were asked for', () => {
  expectTypeOf(jsonSchemas([User, t.int()]).output).toEqualTypeOf<[JsonSchema, JsonSchema]>()
  expectTypeOf(jsonSchemas([User], { mode: 'input' })).not.toHaveProperty('output')
  expectTypeOf(jsonSchemas([User], { target: 'openapi-3.1' })).toHaveProperty('output')
  expectTypeOf(jsonSchemas({ input: [User], output: [User, User] }).input).toEqualTypeOf<[JsonSchema]>()
})

test('options are checked', () => {
  jsonSchema(User, {
    override: (schema, { def }) => (def.kind === 'datetime' ? { ...schema, title: 'When' } : undefined),
  })
  // @ts-expect-error: no such target
  jsonSchema(User, { target: 'draft-04' })
  // @ts-expect-error: not a type
  jsonSchema({ name: t.string() })
})
