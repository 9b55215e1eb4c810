import { Model, t, toSnake } from '@modelcast/core'
import { adapt, Dataclass } from '@modelcast/dataclass'
import { describe, expect, test } from 'vitest'
import { jsonSchema } from '../index'

const [STRING, NULL] = [{ type: 'string' }, { type: 'null' }]
const output = (type, options = {}) => jsonSchema(type, { mode: 'output', ...options })
const keys = (schema) => Object.keys(schema.properties)

describe('fields', () => {
  class Row extends Model(
    {
      always: t.string(),
      maybe: t.string().optional(),
      orNull: t.string().meta({ description: 'Or not' }).nullable(),
      filled: t.string().default('x'),
      hidden: t.string().default('internal').exclude(),
    },
    { computed: { size: t.string() }, extra: 'forbid' },
  ) {
    get size() {
      return 'L'
    }
  }
  const orNull = { description: 'Or not', anyOf: [STRING, NULL] }
  const shared = { always: STRING, maybe: STRING, orNull, filled: { ...STRING, default: 'x' } }

  test('optional and nullable stay distinct, and an excluded field is read', () => {
    expect(jsonSchema(Row)).toStrictEqual({
      title: 'Row',
      type: 'object',
      properties: { ...shared, hidden: STRING },
      required: ['always', 'orNull'],
      additionalProperties: false,
    })
  })

  test('computed fields are written, and excluded ones are not', () => {
    expect(output(Row).properties).toStrictEqual({ ...shared, size: { ...STRING, readOnly: true } })
    expect(output(Row).required).toEqual(['always', 'orNull', 'size'])
  })

  test('defaultsRequired holds only for the output', () => {
    const type = t.object({ a: t.int().default(1) }, { defaultsRequired: true })
    expect([jsonSchema(type).required, output(type).required]).toEqual([undefined, ['a']])
  })

  test('a partial model has no defaults', () => {
    expect(jsonSchema(Row.partial()).properties.filled).toEqual(STRING)
  })

  test('schemaMode holds for its own model alone', () => {
    const fields = { key: t.string().exclude() }
    const schema = output(t.object({ ...fields, inner: t.object(fields) }, { schemaMode: 'input' }))
    expect([keys(schema), keys(schema.properties.inner)]).toEqual([['key', 'inner'], []])
  })

  test('an initOnly field is only read, and an adapted class is a model', () => {
    class Login extends Dataclass({ name: t.string(), seed: t.int() }, { initOnly: ['seed'] }) {}
    expect([keys(jsonSchema(Login)), keys(output(Login))]).toEqual([['name', 'seed'], ['name']])
    expect(jsonSchema(adapt(class Tag {}, { name: t.string() }))).toMatchObject({ title: 'Tag', required: ['name'] })
  })
})

describe('aliases', () => {
  class User extends Model(
    { firstName: t.string(), id: t.string().alias({ input: ['pk', 'uid'], output: 'ID' }) },
    { aliasGenerator: toSnake },
  ) {}

  test.each([
    [{}, ['first_name', 'pk']],
    [{ extra: 'forbid' }, ['first_name', 'pk', 'uid']],
    [{ extra: 'forbid', target: 'openapi-3.1' }, ['first_name', 'pk']],
    [{ mode: 'output' }, ['first_name', 'ID']],
    [{ byAlias: false }, ['firstName', 'id']],
  ])('%o', (options, expected) => {
    expect(keys(jsonSchema(User, options))).toEqual(expected)
  })

  test('an extra may not hide a field', () => {
    expect(jsonSchema(User, { extra: 'allow' }).propertyNames).toEqual({ not: { enum: ['firstName', 'id', 'ID'] } })
  })

  test('__proto__ is an ordinary property', () => {
    expect(keys(jsonSchema(t.object({ a: t.null().alias('__proto__') })))).toEqual(['__proto__'])
  })
})

describe('defaults and examples', () => {
  const date = new Date(0)
  const defaults = (type) => [jsonSchema, output].map((make) => make(t.object({ a: type })).properties.a.default)
  class Home extends Model({ zipCode: t.bigint() }, { aliasGenerator: toSnake }) {}

  test.each([
    [t.datetime().default(date), date.toJSON(), date.toJSON()],
    [t.datetime().default(date).encode(Number, t.int()), date.toJSON(), 0],
    [t.set(t.int()).default(new Set([1])), [1], [1]],
    [t.json(t.array(t.int())).default([]), '[]', '[]'],
    [Home.default({ zipCode: 1n }), { zip_code: '1' }, { zip_code: '1' }],
    [Home.nullable().default(null), null, null],
    [t.number().default(Math.random), undefined, undefined],
    [t.secret().default('hunter2'), undefined, '**********'],
    [t.object({ b: t.int().alias({ output: 'B' }) }).default({ b: 1 }), undefined, { B: 1 }],
  ])('a default has the form that is read, and the form that is written: %#', (type, read, written) => {
    expect(defaults(type)).toEqual([read, written])
  })

  test('an example is kept if it is JSON, and otherwise written', () => {
    const examples = [{ zip_code: 5 }, new Home({ zipCode: 6n })]
    expect(jsonSchema(Home.meta({ examples })).examples).toEqual([{ zip_code: 5 }, { zip_code: '6' }])
    expect(() => jsonSchema(t.object({ a: t.unknown().meta({ examples: [Symbol()] }) }))).toThrow(
      't.object.a: an example cannot be written',
    )
  })
})

describe('annotations', () => {
  test.each([
    [true, 'Signed Up'],
    [{ signedUp: 'Since' }, 'Since'],
    [(name) => name.toUpperCase(), 'SIGNEDUP'],
  ])('fieldTitles %s', (fieldTitles, title) => {
    const { properties } = jsonSchema(
      t.object({ signedUp: t.null(), own: t.null().meta({ title: 'Own' }) }, { fieldTitles }),
    )
    expect([properties.signedUp.title, properties.own.title]).toEqual([title, 'Own'])
  })

  test('a title and a description are values or functions of the name', () => {
    class Pet extends Model({}, { title: 'Animal', description: (name) => `A ${name}` }) {}
    expect(jsonSchema(Pet)).toMatchObject({ title: 'Animal', description: 'A Pet' })
  })

  test.each([
    [{ 'x-unit': 'm', minLength: undefined }],
    [({ minLength: _, ...rest }) => ({ ...rest, 'x-unit': 'm' })],
    [
      (schema) => {
        schema['x-unit'] = 'm'
        delete schema.minLength
      },
    ],
  ])('schemaExtra adds, replaces or edits: %#', (schemaExtra) => {
    const type = t.string({ minLength: 1 }).meta({ deprecated: true, schemaExtra })
    expect(jsonSchema(type)).toStrictEqual({ ...STRING, deprecated: true, 'x-unit': 'm' })
    expect(jsonSchema(t.object({}, { schemaExtra }))['x-unit']).toBe('m')
  })

  test('override sees each type once, with its place', () => {
    class Leaf extends Model({ n: t.null().optional() }) {}
    const seen = []
    const override = (_, { def, path, mode, target }) => void seen.push(`${def.kind} ${path} ${mode} ${target}`)
    jsonSchema(t.object({ a: Leaf, b: Leaf }), { override, target: 'draft-07' })
    expect(seen).toEqual(['object  input draft-07', 'null a,n input draft-07', 'model a input draft-07'])
  })
})

test('a schema is the same each time, and shares nothing with itself, another or a declaration', () => {
  const extra = { 'x-tags': ['a'] }
  const colour = t.enum({ Red: 'r' }).meta({ examples: [{ a: [1] }], schemaExtra: extra })
  const custom = t.custom({ from: t.null(), is: Boolean, decode: Object, encode: Object, jsonSchema: extra })
  class Art extends Model({
    colour: colour.alias({ input: ['a', 'b', 'c'] }),
    custom,
    list: t.array(t.lazy(() => Art)).default([]),
  }) {}
  const before = JSON.stringify(jsonSchema(Art))
  const seen = new Set()
  const spoil = (value) => {
    if (typeof value !== 'object' || value === null) return
    expect(seen.has(value)).toBe(false)
    seen.add(value)
    for (const key of Object.keys(value)) {
      spoil(value[key])
      value[key] = 'spoilt'
    }
  }
  spoil(jsonSchema(Art))
  jsonSchema(Art, { override: (schema) => void schema['x-tags']?.push('b') })
  expect(JSON.stringify(jsonSchema(Art))).toBe(before)
})
