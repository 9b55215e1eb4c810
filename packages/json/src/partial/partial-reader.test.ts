import { equals, Model, RootModel, t, toSnake, ValidationError } from '@modelcast/core'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ROUND_TRIP, randomModel, seeded } from '../../../../test/random'
import { fromJson, partialReader, safeFromJson, toJson } from '../index'

/** The value so far, which must not depend on how the text was cut. */
function soFar(type, text, options = undefined) {
  const [whole, single] = [partialReader(type, options), partialReader(type, options)]
  for (const unit of text.split('')) single.push(unit)
  const value = whole.push(text)
  expect(single.snapshot()).toEqual(whole.snapshot())
  return value
}

class Line extends Model(
  { skuCode: t.string(), quantity: t.int({ min: 1 }).default(1) },
  { aliasGenerator: toSnake },
) {}
class Cat extends Model({ kind: t.literal('cat'), name: t.string(), toys: t.array(t.bigint()).optional() }) {}
class Spy extends Model({ kind: t.literal('spy'), name: t.secret(t.string()) }) {}
class Tags extends RootModel(t.array(t.string())) {}
class Name extends RootModel(t.string()) {}
const Pet = t.union([Cat, Spy], { discriminator: 'kind' })
const AnyPet = t.union([Cat], { discriminator: 'kind', fallback: t.object({ name: t.string() }) })
const one = (type, config = {}) => t.object({ a: type }, config)

describe('the value so far', () => {
  test.each([
    ['nothing before the first value', Line, ' ', undefined],
    ['fields by name, with no defaults', Line, '{"sku_code":"A', { skuCode: 'A' }],
    ['no key that is cut short or unknown', Line, '{"other":{"sku_code":"x"},"sku_co', {}],
    ['no number that may go on', Line, '{"quantity":12', {}],
    ['a number that has ended', Line, '{"quantity":12,', { quantity: 12 }],
    ['no invalid scalar', Line, '{"quantity":0,"sku_code":5,', {}],
    ['a word once it is whole', t.array(t.boolean().nullable()), '[true,null,fal', [true, null]],
    ['a converted scalar', one(t.datetime()), '{"a":"2032-06-21T00:00:00Z"', { a: new Date('2032-06-21') }],
    ['no start of a datetime', one(t.datetime()), '{"a":"2032-06-21', {}],
    ['no start of an enum', one(t.enum(['a', 'ab'])), '{"a":"a', {}],
    ['no start of a string with a pattern', one(t.string({ pattern: '^a' })), '{"a":"a', {}],
    ['no start of a string with a check', one(t.string().check(() => true)), '{"a":"a', {}],
    ['a string that passes its check', t.array(t.string().check((text) => text === 'b')), '["a","b"', [undefined, 'b']],
    ['the start of a string with a length', one(t.string({ minLength: 3 })), '{"a":"a', { a: 'a' }],
    ['no string that ended too short', one(t.string({ minLength: 3 })), '{"a":"a"', {}],
    ['escapes', t.string(), '"a\\n\\u00e9\\"\\u00', 'a\né"'],
    ['no half of a surrogate pair', t.string(), '"a\\ud83d', 'a'],
    ['a whole surrogate pair', t.string(), '"a\\ud83d\\ude00', 'a😀'],
    ['every digit of a bigint', t.array(t.bigint()), '[9007199254740993,', [9007199254740993n]],
    ['a tuple', t.tuple([t.int(), t.string()]), '[1,"a","b"', [1, 'a']],
    ['a set', t.set(t.string()), '["a","ab","a', new Set(['a', 'ab'])],
    ['a map, with its keys parsed', t.map(t.int(), t.string()), '{"x":"a","1":"b', new Map([[1, 'b']])],
    ['a record', t.record(t.int()), '{"a":1,"b":"x","c":2', { a: 1 }],
    ['anything in t.unknown', t.unknown(), '{"a":[1,{"b":"c', { a: [1, { b: 'c' }] }],
    ['a root model', t.tuple([Name, Tags]), '["a",["b', [{ root: 'a' }, { root: ['b'] }]],
    ['the last of a repeated key', Line, '{"sku_code":"a","sku_code":"b', { skuCode: 'b' }],
    ['the first alias', one(t.int().alias({ input: ['x', 'y', 'z'] })), '{"y":2,"x":1,"z":3,', { a: 1 }],
    ['no coercion in a strict model', one(t.int(), { strict: true }), '{"a":"1",', {}],
    ['no coercion under .strict()', one(one(t.int())).strict(), '{"a":{"a":"1",', { a: {} }],
    ['no empty string that means absence', one(t.string(), { emptyAsAbsent: true }), '{"a":"",', {}],
    ['text after a byte order mark', Line, '\ufeff{', {}],
    ['nothing of a union before its tag', t.array(Pet), '[{"name":"Tom","kind":"ca', []],
    [
      'all of it after its tag',
      Pet,
      '{"toys":[9007199254740993],"kind":"cat","name":"T',
      { toys: [9007199254740993n], kind: 'cat', name: 'T' },
    ],
    ['the fallback for an unknown tag', AnyPet, '{"name":"a","kind":"cow",', { name: 'a' }],
    ['the fallback once there can be no tag', t.array(AnyPet), '[{"name":"a"},{"name":"b"', [{ name: 'a' }]],
    [
      'a field whose alias is a path',
      one(t.string().alias({ path: ['x', 'y', 'z'] })),
      '{"x":{"z":"b","y":{"z":"c',
      { a: 'c' },
    ],
    ['what needs no .catch', t.array(t.int().catch(0)), '["x",1,', [undefined, 1]],
    ['nothing under an unknown tag', t.array(Pet), '[{"kind":"cow","name":"a"}', []],
    ['the only member that is an array', t.union([t.int(), t.array(t.int())]), '[1,', [1]],
    ['a string that can only be one', t.union([t.null(), t.string(), Line]), '"a', 'a'],
    ['no choice among untagged objects', one(t.union([Line, Cat])), '{"a":{"sku_code":"a"}', {}],
    ['what came before broken syntax', Line, '{"sku_code":"a" "quantity":2,', { skuCode: 'a' }],
  ])('has %s', (_, type, text, expected) => {
    expect(soFar(type, text)).toStrictEqual(expected)
  })

  test.each([
    ['a secret', t.secret(t.string())],
    ['a secret with a check', t.secret(t.string()).check(() => true)],
    ['a union that may be a secret', t.union([t.secret(t.string()), t.int()])],
    ['an excluded field', t.string().exclude()],
    ['.before', t.string().before(() => expect.unreachable())],
    ['.after', t.string().after(() => expect.unreachable())],
    ['a transform', t.string().transform(() => expect.unreachable(), t.string())],
    ['a codec', t.codec(t.string(), t.string(), { decode: () => expect.unreachable(), encode: String })],
    ['JSON text', t.json(t.int())],
    [
      'a custom type',
      t.custom({ from: t.string(), is: () => false, decode: () => expect.unreachable(), encode: String }),
    ],
  ])('lacks %s', (_, type) => {
    expect(soFar(one(type), '{"a":"12"}')).toStrictEqual({})
  })

  test('lacks a secret that came before its tag, excluded parts, and a model with prepare', () => {
    expect(soFar(Pet, '{"name":"hunter2","kind":"spy"}')).toStrictEqual({ kind: 'spy' })
    expect(soFar(one(one(t.int()).exclude(['a'])), '{"a":{"a":1}}')).toStrictEqual({})
    expect(soFar(one(one(t.int(), { prepare: (input) => input })), '{"a":{"a":1}}')).toStrictEqual({})
  })

  test('has unions inside unions, each with its tag last', () => {
    class Box extends Model({ kind: t.literal('box'), inside: t.lazy(() => Thing) }) {}
    const Thing = t.union([Box, Pet], { discriminator: 'kind' })
    const value = { inside: { inside: { name: 'Tom', kind: 'cat' }, kind: 'box' }, kind: 'box' }
    expect(soFar(Thing, JSON.stringify(value))).toStrictEqual(value)
  })

  test('keeps __proto__ as a key', () => {
    expect(Object.keys(soFar(t.record(t.unknown()), '{"__proto__":{"a":1}'))).toEqual(['__proto__'])
  })

  test('follows the options', () => {
    expect(soFar(t.unknown(), '[9007199254740993,', { exactNumbers: true })).toEqual([9007199254740993n])
    const numbers = t.array(t.number({ allowInfNan: true }))
    expect(soFar(numbers, '[-Infinity,', { json: { infNan: 'constants' } })).toEqual([-Infinity])
    expect(soFar(numbers, '[-Infinity,')).toEqual([])
    expect(soFar(Line, '{"skuCode":"a","quantity":"2",', { byAlias: false, strict: true })).toEqual({ skuCode: 'a' })
    expect(soFar(t.unknown(), '[[[1]],2,', { maxDepth: 2 })).toEqual([[], 2])
    expect(soFar(one(t.int().check((n, ctx) => n === ctx.context)), '{"a":1,', { context: 1 })).toEqual({ a: 1 })
  })

  test('is one live object, which a snapshot is not', () => {
    const reader = partialReader(t.array(Line))
    const [live, copy] = [reader.push('[{"sku_code":"A'), reader.snapshot()]
    expect(reader.push('B')).toBe(live)
    expect([live, copy]).toEqual([[{ skuCode: 'AB' }], [{ skuCode: 'A' }]])
  })

  test('ends as JSON.parse does, wherever the text is cut', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(2), (value, indent) => {
      const text = `${JSON.stringify(value, null, indent)} `
      expect(soFar(t.unknown(), text)).toEqual(JSON.parse(text))
    })
    fc.assert(property, seeded(200))
  })
})

describe('the end', () => {
  test.each(['', '{"sku_code":"a"', '{"sku_code":"a"}}', '{"sku_code":\n"\\x"}', '{"quantity":0}'])(
    'of %j has the issues of fromJson',
    (text) => {
      const reader = partialReader(Line)
      for (const unit of text) reader.push(unit)
      expect(reader.end).toThrow(ValidationError)
      expect(reader.end).toThrow(safeFromJson(Line, text).error.message)
    },
  )

  test('of a random model is what fromJson gives', () => {
    const property = fc.property(randomModel(ROUND_TRIP), fc.noShrink(fc.integer()), ({ type }, seed) => {
      const text = toJson(fc.sample(arbitrary(type), { seed, numRuns: 1 })[0], { revealSecrets: true })
      const reader = partialReader(type)
      reader.push(text)
      const whole = fromJson(type, text)
      expect(equals(reader.end(), whole)).toBe(true)
      expectPartOf(soFar(type, text), whole)
    })
    fc.assert(property, seeded(150))
  })

  test('awaits the checks that wait, which no chunk starts', async () => {
    const seen = []
    const reader = partialReader(
      one(
        t
          .int()
          .checkAsync(async (n) => seen.push(n) > 0)
          .check(() => true),
      ),
    )
    expect([reader.push('{"a":1}'), seen]).toEqual([{ a: 1 }, []])
    expect(reader.end).toThrow(TypeError)
    expect([await reader.endAsync(), seen]).toEqual([{ a: 1 }, [1]])
  })
})

/** Whatever shows in the end is in the whole value too, at the same place. */
function expectPartOf(part, whole) {
  if (part === undefined) return
  if (part instanceof Set || part instanceof Map) expect(part.size).toBeLessThanOrEqual(whole.size)
  else if (Array.isArray(part) || (part && Object.getPrototypeOf(part) === Object.prototype)) {
    for (const [key, value] of Object.entries(part)) expectPartOf(value, whole[key])
  } else expect(part).toEqual(whole)
}

test('a chunk past maxBytes is refused at once, and so are bytes', () => {
  const reader = partialReader(t.string(), { maxBytes: 4 })
  reader.push('"abc')
  expect(() => reader.push('d')).toThrow('at most 4 bytes')
  expect(() => reader.push(new Uint8Array(1))).toThrow('TextDecoderStream')
})
