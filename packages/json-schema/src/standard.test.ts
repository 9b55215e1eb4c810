import { Model, t } from '@modelcast/core'
import { expect, test } from 'vitest'
import { jsonSchema, withJsonSchema } from './index'

class User extends Model({ name: t.string().alias('user_name'), key: t.secret().optional() }) {}

test.each(['draft-2020-12', 'draft-07', 'openapi-3.0'] as const)(
  'gives both sides in the target that is asked for: %s',
  (target) => {
    const { input, output } = withJsonSchema(User)['~standard'].jsonSchema
    expect(input({ target })).toEqual(jsonSchema(User, { target }))
    expect(output({ target })).toEqual(jsonSchema(User, { target, mode: 'output' }))
  },
)

test('throws for a target that it does not know, as the specification asks', () => {
  expect(() => withJsonSchema(User)['~standard'].jsonSchema.input({ target: 'draft-04' })).toThrow('not "draft-04"')
})

test('is still a type and a Standard Schema, and leaves the class as it was', () => {
  const type = withJsonSchema(User)
  expect(type['~standard']).toMatchObject({ version: 1, vendor: 'modelcast' })
  expect(type['~standard'].validate({}).issues).toMatchObject([{ path: ['user_name'] }])
  expect([{ user_name: 'a' }].map(type.parse)[0]).toBeInstanceOf(User)
  expect(t.array(type).parse([{ user_name: 'a' }])[0]).toBeInstanceOf(User)
  expect(User['~standard']).not.toHaveProperty('jsonSchema')
})

test('its own target wins, and openai-strict reads null as absent', () => {
  const type = withJsonSchema(User, { target: 'openai-strict' })
  expect(type['~standard'].jsonSchema.input({ target: 'draft-07' }).required).toEqual(['user_name', 'key'])
  const reply = { user_name: 'a', key: null }
  expect(type['~standard'].validate(reply).value).toEqual(new User({ name: 'a' }))
  expect([type.safeParse(reply).success, type.safeParse(reply, { nullAsAbsent: false }).success]).toEqual([true, false])
})

test('parseOptions shape the input schema as they do the parse, and not what is written', () => {
  const { validate, jsonSchema: sides } = withJsonSchema(User, { parseOptions: { byAlias: false, extra: 'forbid' } })[
    '~standard'
  ]
  expect(sides.input({ target: 'draft-07' })).toMatchObject({ required: ['name'], additionalProperties: false })
  expect(sides.output({ target: 'draft-07' }).required).toEqual(['user_name'])
  expect(validate({ name: 'a', other: 1 }).issues).toMatchObject([{ code: 'extra_forbidden' }])
})

test('libraryOptions are the options of jsonSchema', () => {
  const { input } = withJsonSchema(t.array(User))['~standard'].jsonSchema
  expect(input({ target: 'draft-07', libraryOptions: { refTemplate: '{model}' } }).items).toEqual({ $ref: 'User' })
})

test('gives its parse options to the async calls, which tRPC prefers', async () => {
  const type = withJsonSchema(User, { parseOptions: { byAlias: false } })
  expect((await type.parseAsync({ name: 'a' })).name).toBe('a')
  expect((await type.safeParseAsync({ name: 'a' })).success).toBe(true)
})
