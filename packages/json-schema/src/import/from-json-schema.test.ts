import { fromJson, toJson } from '@modelcast/json'
import { describe, expect, test } from 'vitest'
import { fromJsonSchema, JsonSchemaError, jsonSchema } from '../index'

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#'
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema'
const int = { type: 'integer' }
const object = (properties, more = {}) => ({ type: 'object', properties, ...more })
const issuesOf = (schema, input, options?) =>
  fromJsonSchema(schema, options)
    .safeParse(input)
    .issues?.map(({ path, code }) => [...path, code].join(' '))

function refusal(schema, options?) {
  try {
    fromJsonSchema(schema, options)
  } catch (error) {
    expect(error).toBeInstanceOf(JsonSchemaError)
    return error
  }
  throw new Error('The schema was accepted.')
}

describe('it accepts what a validator does', () => {
  test.each([
    ['no coercion', object({ n: int }), [{ n: 1 }, { n: 1e20 }], [{ n: '1' }, { n: true }, { n: 1.5 }]],
    ['a whole multiple of a fraction', { ...int, multipleOf: 1.5 }, [3, 6], [1.5, 2]],
    ['bounds that nothing meets', { type: ['number', 'null'], minimum: 2, maximum: 1 }, [null], [1, 2]],
    ['keywords with no type', { minimum: 2, required: ['a'] }, ['x', [], 2, { a: 1 }], [1, {}]],
    ['oneOf', { oneOf: [int, { minimum: 2 }] }, [1, 2.5], [3, 1.5]],
    [
      'allOf of a closed object',
      { allOf: [object({ a: int }, { additionalProperties: false }), object({ b: int })] },
      [{ a: 1 }],
      [{ b: 1 }],
    ],
    ['typed unknown keys', object({ a: {} }, { additionalProperties: int }), [{ a: 'x', b: 1 }], [{ b: '1' }]],
    [
      'equal objects in any order',
      { uniqueItems: true },
      [[{ a: 1 }, { a: '1' }]],
      [
        [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
        ],
      ],
    ],
    [
      'unevaluated keys',
      { anyOf: [object({ a: int }), object({ b: int })], unevaluatedProperties: false },
      [{ a: 1, b: 1 }],
      [{ a: 1, b: '' }],
    ],
    ['draft 7 tuples', { $schema: DRAFT_7, items: [int], additionalItems: false }, [[], [1]], [[1, 2], ['1']]],
    [
      'draft 7 dependencies',
      { $schema: DRAFT_7, dependencies: { a: ['b'], c: { required: ['d'] } } },
      [{ a: 1, b: 1 }],
      [{ a: 1 }, { c: 1 }],
    ],
    [
      'draft 7 beside a $ref',
      { $schema: DRAFT_7, definitions: { n: { $id: '#n', ...int } }, items: { $ref: '#n', minimum: 5 } },
      [[1]],
      [['1']],
    ],
    [
      'later keywords in draft 7',
      { $schema: DRAFT_7, prefixItems: [int], maxContains: 0, contains: {} },
      [['x']],
      [[]],
    ],
    ['contains in draft 2019-09', { $schema: DRAFT_2019, contains: int, unevaluatedItems: { const: 1 } }, [[1]], [[2]]],
    [
      '$recursiveRef',
      {
        $schema: DRAFT_2019,
        $id: 'https://example.com/short',
        $recursiveAnchor: true,
        $ref: 'list',
        maxItems: 1,
        $defs: { list: { $id: 'list', $recursiveAnchor: true, items: { $recursiveRef: '#' } } },
      },
      [[[[]]]],
      [[[1, 2]]],
    ],
    ["OpenAPI 3.0's bounds and null", { ...int, nullable: true, minimum: 1, exclusiveMinimum: true }, [2, null], [1]],
    ['nullable with no type', { nullable: true, allOf: [int] }, [1, null], ['1']],
  ])('%s', (_, schema, valid, invalid) => {
    const type = fromJsonSchema(schema)
    expect(valid.map((value) => type.parse(value))).toEqual(valid)
    expect(invalid.filter((value) => type.safeParse(value).success)).toEqual([])
  })

  test('a default is not filled in', () => {
    expect(fromJsonSchema(object({ n: { ...int, default: 1 } })).parse({})).toEqual({})
  })

  test.each([object({ a: int }), object({ a: int, constructor: int, toJSON: int })])('any key is kept', (schema) => {
    const text = '{"a":1,"constructor":2,"__proto__":{"x":3},"toJSON":4}'
    const type = fromJsonSchema(schema)
    for (const value of [type.parse(JSON.parse(text)), fromJson(type, text)]) {
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
      expect(JSON.stringify(value)).toBe(text)
      expect(toJson(value, { type })).toBe(text)
    }
  })

  test('a schema inside an OpenAPI document is reached through refs', () => {
    const api = {
      openapi: '3.0.3',
      components: { schemas: { Id: int, Ids: { items: { $ref: '#/components/schemas/Id' } } } },
    }
    expect(issuesOf({ $ref: 'api#/components/schemas/Ids' }, [1, 'x'], { refs: { api } })).toEqual(['1 float_type'])
  })
})

describe('issues', () => {
  test('are all reported, each at its place', () => {
    const schema = object(
      { a: { type: 'array', items: { type: 'string' } } },
      { required: ['b'], additionalProperties: false },
    )
    expect(issuesOf({ ...schema, properties: { ...schema.properties, b: {} } }, { a: [1], c: 1 })).toEqual([
      'a 0 string_type',
      'b missing',
      'c extra_forbidden',
    ])
  })

  test('of a oneOf with a tag are those of the one member', () => {
    const member = (kind) => object({ kind: { const: kind }, [kind]: { type: 'string' } }, { required: ['kind', kind] })
    expect(issuesOf({ oneOf: [member('cat'), member('dog')] }, { kind: 'dog' })).toEqual(['dog missing'])
    const dogs = { oneOf: [member('dog'), { ...member('dog'), maxProperties: 0 }] }
    expect(issuesOf({ oneOf: [member('cat'), dogs] }, { kind: 'cat' })).toEqual(['cat missing'])
  })

  test('say that an input is too deep, even under a not', () => {
    const deep = JSON.parse('['.repeat(2000) + ']'.repeat(2000))
    const schema = {
      not: { $ref: '#/$defs/list' },
      $defs: { list: { type: 'array', items: { $ref: '#/$defs/list' } } },
    }
    expect(issuesOf(schema, deep)).toEqual(['recursion_loop'])
    expect(issuesOf({ items: { $ref: '#' } }, deep)).toEqual(['recursion_loop'])
  })
})

describe('formats', () => {
  test.each([
    [
      'date-time',
      ['2032-02-29T12:00:00Z', '1998-12-31t15:59:60.1-08:00'],
      ['2031-02-29T12:00:00Z', '2032-06-21T12:00:00'],
    ],
    ['date', ['2000-02-29'], ['1900-02-29', '2032-6-1']],
    ['time', ['23:59:60Z'], ['22:59:60Z', '12:00:00']],
    ['duration', ['P1DT2H', 'P2W'], ['P', 'P1DT', 'P1Y2W']],
    ['email', ['a.b@example.com', '"a b"@[127.0.0.1]'], ['a..b@example.com', 'a']],
    ['hostname', ['a-b.example'], ['-a', '']],
    ['ipv4', ['10.0.0.1'], ['010.0.0.1', '1.2.3.4.', '1.2.3']],
    ['ipv6', ['::1', '::ffff:1.2.3.4'], [':::', '::1%eth0']],
    ['uri', ['urn:x:y', 'http://[::1]:80/a?b#c'], ['/a', 'http://a b', 'http://a/%zz', 'http://é']],
    ['iri', ['http://é'], ['é']],
    ['uri-reference', ['', '../a#b'], ['\\a']],
    ['uri-template', ['/a{/b,c:3}{?d*}'], ['/a{b']],
    ['uuid', ['0F8FAD5B-D9CB-469F-A165-70867728950E'], ['0f8fad5bd9cb469fa16570867728950e']],
    ['json-pointer', ['', '/a~0'], ['a', '/~']],
  ])('%s is checked, and stays a string', (format, valid, invalid) => {
    const type = fromJsonSchema({ type: 'string', format })
    expect(valid.map((text) => type.parse(text))).toEqual(valid)
    expect(invalid.filter((text) => type.safeParse(text).success)).toEqual([])
    expect(issuesOf({ format }, invalid[0], { formats: 'ignore' })).toBeUndefined()
  })

  test('convert gives values, from text that has the format', () => {
    const formatted = (format) => ({ type: 'string', format })
    const schema = object({ at: formatted('date-time'), on: formatted('date'), link: formatted('uri') })
    const type = fromJsonSchema(schema, { formats: 'convert' })
    const input = { at: '2032-06-21T12:00:00.000Z', on: '2032-06-21', link: 'https://example.com/' }
    const value = type.parse(input)
    expect([value.at.getTime(), value.on.day, value.link.host]).toEqual([Date.parse(input.at), 21, 'example.com'])
    expect(toJson(value, { type })).toBe(JSON.stringify(input))
    expect(type.safeParse({ at: 1700000000, on: '2032-06-21T00:00' }).issues).toHaveLength(2)
  })
})

describe('a schema that cannot be imported', () => {
  const nested = (depth) => Array.from({ length: depth }).reduce((items) => ({ items }), {})
  test.each([
    [object({ 'a/b': { $ref: '#/$defs/gone' } }), '#/properties/a~1b/$ref', 'leads to nothing'],
    [{ $ref: 'https://example.com/user.json' }, '#/$ref', 'nothing is fetched'],
    [{ $ref: '#/$defs/a', $defs: { a: { anyOf: [int, { $ref: '#' }] } } }, '#', 'lead back to it'],
    [{ pattern: '(?P<name>a)' }, '#/pattern', 'regular expression'],
    [{ type: 'int' }, '#/type', 'not "int"'],
    [{ $schema: 'http://json-schema.org/draft-03/schema#' }, '#/$schema', 'none of the drafts'],
    [nested(5000), `#${'/items'.repeat(101)}`, 'more than 100 deep'],
    ['{}', '#', 'expected a schema'],
  ])('is an error with its pointer: %#', (schema, pointer, problem) => {
    expect(refusal(schema)).toMatchObject({ pointer, message: expect.stringContaining(problem) })
  })

  test('has its keyword reported and skipped, under unsupported', () => {
    const reports = []
    const unsupported = (...report) => reports.push(report)
    expect(issuesOf({ type: 'string', pattern: '(', maxLength: 1 }, 'ab', { unsupported })).toEqual(['string_too_long'])
    expect(reports).toEqual([['#/pattern', 'pattern']])
  })
})

describe('cost stays in proportion', () => {
  const chain = (length, link) => ({
    $ref: '#/$defs/0',
    $defs: { ...Array.from({ length }, (_, index) => link({ $ref: `#/$defs/${index + 1}` })), [length]: int },
  })

  test('for a reference that is shared at every level', () => {
    const type = fromJsonSchema(chain(60, (next) => ({ type: 'array', prefixItems: [next, next] })))
    expect([type.safeParse([[], [[]]]).success, type.safeParse([[1]]).success]).toEqual([true, false])
  })

  test('for a chain of references that is longer than the stack is deep', () => {
    expect(
      issuesOf(
        chain(5000, (next) => object({ next })),
        { next: { next: 1 } },
      ),
    ).toEqual(['next next dict_type'])
  })

  test('for a recursive oneOf whose members overlap', () => {
    const member = (key) => object({ next: { $ref: '#' } }, { required: [key] })
    const input = Array.from({ length: 60 }).reduce((next) => ({ a: 1, next }), { b: 1 })
    expect(issuesOf({ oneOf: [member('a'), member('b')] }, input)).toBeUndefined()
  })
})

test('descriptions and constraints come back in jsonSchema', () => {
  const schema = object({ name: { type: 'string', minLength: 1, description: 'Who.' } }, { required: ['name'] })
  expect(jsonSchema(fromJsonSchema(schema))).toMatchObject(schema)
})
