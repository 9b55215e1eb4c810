import { Model, RootModel, t } from '@modelcast/core'
import { describe, expect, test } from 'vitest'
import { jsonSchema } from '../index'

const SAFE = Number.MAX_SAFE_INTEGER
const [STRING, BOOLEAN, NULL] = [{ type: 'string' }, { type: 'boolean' }, { type: 'null' }]
const DIGITS = { type: 'string', pattern: '^-?[0-9]+$' }
const output = (type, options = {}) => jsonSchema(type, { mode: 'output', ...options })

describe('the same in both modes', () => {
  test.each([
    [
      t.string({ minLength: 1, maxLength: 3, pattern: '^a/' }),
      { ...STRING, minLength: 1, maxLength: 3, pattern: '^a/' },
    ],
    [t.int(), { type: 'integer', minimum: -SAFE, maximum: SAFE }],
    [t.int({ gt: 0, max: 9, multipleOf: 3 }), { type: 'integer', exclusiveMinimum: 0, maximum: 9, multipleOf: 3 }],
    [t.number({ min: 1, gt: 0, max: 5, lt: 5 }), { type: 'number', minimum: 1, exclusiveMaximum: 5 }],
    [t.unknown().nullable(), {}],
    [t.datetime(), { ...STRING, format: 'date-time' }],
    [t.uuid(), { ...STRING, format: 'uuid' }],
    [
      t.bytes({ encoding: 'hex', minLength: 2 }),
      { ...STRING, minLength: 4, contentEncoding: 'base16', pattern: '^(?:[0-9a-fA-F]{2})*$' },
    ],
    [t.bytes({ encoding: 'utf8', minLength: 5, maxLength: 8 }), { ...STRING, minLength: 2, maxLength: 8 }],
    [t.literal('a'), { ...STRING, const: 'a' }],
    [t.literal('a', 1, 1.5, null), { anyOf: [{ ...STRING, const: 'a' }, { type: 'number', enum: [1, 1.5] }, NULL] }],
    [t.enum({ Low: 1, Least: 1, High: 2 }), { type: 'integer', enum: [1, 2], 'x-enum-varnames': ['Low', 'High'] }],
    [
      t.array(t.boolean(), { minLength: 1, unique: true }),
      { type: 'array', items: BOOLEAN, minItems: 1, uniqueItems: true },
    ],
    [t.tuple([t.string()]), { type: 'array', prefixItems: [STRING], minItems: 1, maxItems: 1 }],
    [t.tuple([t.string()], { rest: t.null() }), { type: 'array', prefixItems: [STRING], items: NULL, minItems: 1 }],
    [t.record(t.null(), { maxLength: 2 }), { type: 'object', additionalProperties: NULL, maxProperties: 2 }],
    [t.map(t.int(), t.null()), { type: 'object', propertyNames: DIGITS, additionalProperties: NULL }],
    [
      t.map(t.enum([1, 2]).meta({ id: 'Level' }), t.null()),
      { type: 'object', propertyNames: { ...STRING, enum: ['1', '2'] }, additionalProperties: NULL },
    ],
    [
      t.union([t.string({ minLength: 9 }), t.union([t.boolean(), t.null()])]).nullable(),
      { anyOf: [{ ...STRING, minLength: 9 }, BOOLEAN, NULL] },
    ],
    [t.json(t.boolean()), { ...STRING, contentMediaType: 'application/json', contentSchema: BOOLEAN }],
    [t.lazy(() => t.boolean().check(Boolean).before(Boolean).after(Boolean).strict()), BOOLEAN],
    [class Pets extends RootModel(t.array(t.string())) {}, { title: 'Pets', type: 'array', items: STRING }],
  ])('%#', (type, expected) => {
    expect(jsonSchema(type)).toStrictEqual(expected)
    expect(output(type)).toStrictEqual(expected)
  })
})

describe('different when read and when written', () => {
  const NUMBER = { type: 'number', minimum: 0 }
  test.each([
    [t.bigint({ min: 1n, max: 10n ** 30n }), { anyOf: [DIGITS, { type: 'integer', minimum: 1 }] }, DIGITS],
    [
      t.number({ allowInfNan: true, min: 0 }),
      { anyOf: [NUMBER, { ...STRING, const: 'Infinity' }] },
      { anyOf: [NUMBER, NULL] },
    ],
    [t.string({ case: 'upper', pattern: '^ß$', maxLength: 1 }), { ...STRING, maxLength: 1, pattern: '^ß$' }, STRING],
    [t.secret(), { ...STRING, format: 'password', writeOnly: true }, { ...STRING, const: '**********' }],
    [t.set(t.string()), { type: 'array', items: STRING }, { type: 'array', items: STRING, uniqueItems: true }],
    [
      t.array(t.string().optional()),
      { type: 'array', items: STRING },
      { type: 'array', items: { anyOf: [STRING, NULL] } },
    ],
    [
      t.tuple([t.string().optional()]),
      { type: 'array', prefixItems: [STRING], maxItems: 1 },
      { type: 'array', prefixItems: [{ anyOf: [STRING, NULL] }], minItems: 1, maxItems: 1 },
    ],
  ])('%#', (type, read, written) => {
    expect(jsonSchema(type)).toStrictEqual(read)
    expect(output(type)).toStrictEqual(written)
  })

  test('items that may be written alike are not called unique', () => {
    for (const item of [t.secret(), t.int().encode(Math.sign), t.object({ id: t.int().exclude() })])
      expect(output(t.set(item))).not.toHaveProperty('uniqueItems')
  })

  test('JSON options come from the call, the model or a model around it', () => {
    class Inner extends Model({ big: t.bigint() }) {}
    class Outer extends Model({ inner: Inner }, { json: { bigint: 'number' } }) {}
    expect(output(Outer).$defs.Inner.properties.big).toEqual({ type: 'integer' })
    expect(output(Outer, { json: { bigint: 'string' } }).$defs.Inner.properties.big).toEqual(DIGITS)
  })
})

test('the pattern of base64 takes what the parser takes, at any size', () => {
  const pattern = new RegExp(jsonSchema(t.bytes()).pattern as string, 'u')
  const texts = ['', 'a', 'aQ', 'aQ=', 'aQ==', 'a-_', 'a+/=', 'abcd=', 'aQ==aQ==', 'ab d']
  expect(texts.filter((text) => pattern.test(text))).toEqual(texts.filter((text) => t.bytes().safeParse(text).success))
  expect(pattern.test('abcd'.repeat(3_000_000))).toBe(true)
})

describe('custom types', () => {
  const custom = (jsonSchema?) =>
    t.custom({ from: t.string(), is: () => false, decode: String, encode: String, jsonSchema })

  test('have the schema of their wire form, or their own', () => {
    expect(jsonSchema(custom())).toEqual(STRING)
    expect(jsonSchema(custom({ const: 1 }), { target: 'openapi-3.0' })).toEqual({ enum: [1] })
  })

  test('are told the mode and the JSON options', () => {
    const type = t.object(
      { at: custom(({ mode, json }) => ({ title: `${mode} ${json.duration}` })) },
      { json: { duration: 'seconds' } },
    )
    expect([jsonSchema(type), output(type)].map((schema) => schema.properties.at.title)).toEqual([
      'input seconds',
      'output seconds',
    ])
  })
})

describe('a type with no schema', () => {
  class Upload extends Model({ files: t.array(t.object({ blob: t.instanceOf(Blob) })) }) {}

  test('is an error that names its path and the way out', () => {
    expect(() => jsonSchema(t.object({ upload: Upload }))).toThrow(
      expect.objectContaining({
        name: 'JsonSchemaError',
        path: ['upload', 'files', '*', 'blob'],
        message: expect.stringMatching(
          /^t\.object\.upload\.files\["\*"\]\.blob: an instance of Blob has no schema.*override/,
        ),
      }),
    )
    expect(() => jsonSchema(t.map(t.tuple([]), t.int()))).toThrow('a key in JSON is text, and this type is not.')
  })

  test('can be given one by each way out', () => {
    const binary = { type: 'string', format: 'binary' }
    const override = (_, { def }) => (def.kind === 'instanceOf' ? binary : undefined)
    expect(jsonSchema(Upload, { override }).properties.files.items.properties.blob).toEqual(binary)
    expect(jsonSchema(t.instanceOf(Blob).meta({ schemaExtra: binary }))).toEqual(binary)
    expect(output(t.instanceOf(Blob).encode(String, t.string()))).toEqual(STRING)
  })
})

test.each([
  [{ target: 'draft-04' }, 'target must be "draft-2020-12"'],
  [{ mode: 'serialization' }, 'mode must be "input" or "output"'],
  [{ refTemplate: '#/x/' }, 'refTemplate must be text that holds {model}'],
  [{ by_alias: true }, 'there is no option "by_alias"'],
  [{ override: () => true }, 'override returned true'],
])('a wrong option is an error: %o', (options, message) => {
  expect(() => jsonSchema(t.int(), options)).toThrow(message)
})
