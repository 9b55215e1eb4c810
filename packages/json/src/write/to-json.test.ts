import { construct, Model, RootModel, SerializationError, t, ValidationError } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../../test/random'
import { encoder, toJson, toJsonValue } from '../index'

describe('the JSON form', () => {
  it.each([
    [t.datetime(), new Date(1e12), '"2001-09-09T01:46:40.000Z"'],
    [t.bigint(), 2n ** 64n, '"18446744073709551616"'],
    [t.number(), -0, '0'],
    [t.number({ allowInfNan: true }), NaN, 'null'],
    [t.string(), '"\\\n\ud800😀', '"\\"\\\\\\n\\ud800😀"'],
    [t.bytes(), new Uint8Array([255, 254]), '"//4="'],
    [t.bytes({ encoding: 'hex' }), new Uint8Array([255, 1]), '"ff01"'],
    [t.set(t.int()), new Set([2, 1]), '[2,1]'],
    [t.map(t.int(), t.boolean()), new Map([[1, true]]), '{"1":true}'],
    [t.record(t.int()), JSON.parse('{"__proto__":1}'), '{"__proto__":1}'],
    [t.array(t.int().optional()), [undefined], '[null]'],
    [t.object({ a: t.int().optional(), b: t.int().optional() }), {}, '{}'],
    [t.object({ b: t.int(), a: t.int().alias('1') }), { b: 1, a: 2 }, '{"1":2,"b":1}'],
    [t.secret(), t.secret().parse('a'), '"**********"'],
  ])('is right for case %#', (type, value, text) => {
    expect(toJson(value, { type })).toBe(text)
    expect(toJsonValue(value, { type })).toStrictEqual(JSON.parse(text))
  })

  it('of lists and flags is the same beside any neighbour', () => {
    const samples = [
      [t.array(t.string()), [[], [''], ['a"', ''], ['a', 1]]],
      [t.array(t.boolean()).nullable(), [null, [], [true, false]]],
      [t.array(t.int().nullable()).optional(), [undefined, [], [null, 1]]],
      [t.array(t.array(t.string())), [[], [[]], [[''], []]]],
      [t.boolean(), [true, false]],
      [t.boolean().optional(), [undefined, false]],
      [t.unknown().optional(), [undefined, { c: [] }]],
    ]
    for (const [first, firstValues] of samples) {
      for (const [second, secondValues] of samples) {
        const type = t.object({ a: first, b: second })
        for (const value of firstValues.flatMap((a) => secondValues.map((b) => ({ a, b })))) {
          expect(toJson(value, { type })).toBe(JSON.stringify(value))
        }
      }
    }
  })

  it('of a list of models has its commas, whatever stands in the list', () => {
    const Row = Model({ id: t.int() })
    const rows = [undefined, new Row({ id: 1 }), Object.assign(new Row({ id: 2 }), { id: 'x' }), undefined, { id: 3 }]
    const Table = Model({ rows: t.array(Row) })
    const table = Object.assign(new Table({ rows: [] }), { rows: [...rows, rows[1]] })
    expect(toJson(table)).toBe('{"rows":[null,{"id":1},{"id":"x"},null,{"id":3},{"id":1}]}')
  })

  it('of a list has the depth limit of any other container', () => {
    class Link extends Model({ tags: t.array(t.string()), next: t.lazy(() => Link).optional() }) {}
    const chain = (length) => construct(Link, { tags: ['a'], next: length > 1 ? chain(length - 1) : undefined })
    const outcome = (write) => {
      try {
        return write()
      } catch (error) {
        return error.message
      }
    }
    const outcomes = [254, 255, 256, 257].map(chain).map((link) => {
      expect(outcome(() => toJson(link))).toBe(outcome(() => JSON.stringify(toJsonValue(link))))
      return outcome(() => toJson(link)).startsWith('{')
    })
    expect(outcomes).toEqual([true, true, false, false])
  })

  it('of any Date is its ISO text', () => {
    const type = t.array(t.datetime())
    const years = { min: new Date('-000001-12-30'), max: new Date('+010000-01-02'), noInvalidDate: true }
    fc.assert(
      fc.property(fc.array(fc.date(years)), (dates) => toJson(dates, { type }) === JSON.stringify(dates)),
      seeded(500),
    )
  })

  it('of any number is its shortest text', () => {
    const type = t.array(t.number())
    const prices = fc.integer({ min: -1000, max: 2 ** 31 - 1 }).map((cents) => cents / 100)
    const numbers = fc.array(fc.oneof(prices, fc.double({ noNaN: true }), fc.double({ min: 0, max: 100, noNaN: true })))
    fc.assert(
      fc.property(numbers, (list) => toJson(list, { type }) === JSON.stringify(list)),
      seeded(500),
    )
  })

  it("follows a model's json config, and the call's over that", () => {
    class Sample extends Model(
      { n: t.number({ allowInfNan: true }), id: t.bigint() },
      { json: { infNan: 'string', bigint: 'number' } },
    ) {}
    const sample = new Sample({ n: -Infinity, id: 1n })
    expect(toJson(sample)).toBe('{"n":"-Infinity","id":1}')
    expect(toJson(sample, { json: { bigint: 'string' } })).toBe('{"n":"-Infinity","id":"1"}')
    expect(() => toJson(sample, { json: { bigInt: 'string' } })).toThrow('no option "bigInt"')
  })

  it('has keys by alias unless told otherwise, and can be indented', () => {
    const value = new (Model({ signedUp: t.int().alias('signed_up') }))({ signedUp: 1 })
    expect(toJson(value)).toBe('{"signed_up":1}')
    expect(toJson(value, { byAlias: false, indent: 2 })).toBe('{\n  "signedUp": 1\n}')
  })
})

describe('a value that cannot be written', () => {
  class Node extends Model({
    name: t.string().optional(),
    parts: t.array(t.lazy(() => Node)).default([]),
    any: t.unknown().optional(),
  }) {}
  class Tree extends RootModel(t.array(Node)) {}

  it.each([
    ['a function', () => {}],
    ['a symbol', Symbol('a')],
    ['an unknown class', new (class Socket {})()],
    ['a WeakMap', new WeakMap()],
    ['an invalid Date', new Date(NaN)],
    ['a Map with an object as a key', new Map([[{}, 1]])],
    [
      'a Map with keys that are written alike',
      new Map([
        [1, 1],
        ['1', 2],
      ]),
    ],
  ])('has its path in the error: %s', (_, any) => {
    const tree = new Tree([{}, { parts: [{ any: { a: [any] } }] }])
    expect(() => toJson(tree)).toThrow(
      expect.objectContaining({ name: 'SerializationError', path: [1, 'parts', 0, 'any', 'a', 0] }),
    )
  })

  it('is a cycle, whose message stays short', () => {
    const node = new Node()
    node.parts.push(node, node)
    for (const write of [toJson, toJsonValue, JSON.stringify]) {
      expect(() => write(node)).toThrow(SerializationError)
      expect(() => write(node)).toThrow(/^parts\[0]\.parts\[0].{0,60}: the value refers to itself/)
    }
  })

  it('is undefined', () => {
    expect(() => toJson(undefined)).toThrow('undefined has no JSON form')
  })
})

describe('validate', () => {
  class Line extends Model({ quantity: t.int({ min: 1 }) }) {}
  class Order extends Model({ lines: t.array(Line) }) {}
  const pathsOf = (write) => {
    try {
      return write()
    } catch (error) {
      expect(error).toBeInstanceOf(ValidationError)
      return error.issues.map(({ path }) => path)
    }
  }

  it('refuses an instance that was changed or constructed, with paths', () => {
    const order = new Order({ lines: [{ quantity: 1 }, { quantity: 1 }] })
    order.lines[1].quantity = 0
    expect(toJson(order)).toBe('{"lines":[{"quantity":1},{"quantity":0}]}')
    expect(pathsOf(() => toJson(order, { validate: true }))).toEqual([['lines', 1, 'quantity']])
    expect(pathsOf(() => toJson({ a: [construct(Line, { quantity: '1' })] }, { validate: true }))).toEqual([
      ['a', 0, 'quantity'],
    ])
  })

  it('is on for a model with validateOnDump, wherever it is, unless the call says no', () => {
    class Careful extends Line.extend({}, { validateOnDump: true }) {}
    const held = { a: [construct(Careful, { quantity: 0 })] }
    expect(pathsOf(() => toJson(held))).toEqual([['a', 0, 'quantity']])
    expect(toJson(held, { validate: false })).toBe('{"a":[{"quantity":0}]}')
  })
})

describe('a value that leads back to itself', () => {
  it('through its toJSON is written as JSON.stringify writes it', () => {
    class Same {
      a = 1
      toJSON() {
        return this
      }
    }
    const values = [
      {
        a: 1,
        toJSON() {
          return { ...this }
        },
      },
      {
        a: 1,
        toJSON() {
          return this
        },
      },
      new Same(),
    ]
    expect(toJson(values)).toBe('[{"a":1},{"a":1},{"a":1}]')
  })

  it('in any other way is an error, never a stack overflow', () => {
    const cycle = []
    cycle.push(cycle)
    expect(() => toJson(cycle, { maxDepth: 1e5 })).toThrow(SerializationError)
    for (const odd of [() => {}, Symbol()])
      expect(() => toJson([odd], { fallback: (value) => value })).toThrow(SerializationError)
  })
})

describe("a Map's key", () => {
  it('says any number', () => {
    const map = new Map([
      [2n ** 64n, 1n],
      [Infinity, 2n],
      [NaN, 3n],
    ])
    expect(toJson(map, { json: { bigint: 'number' } })).toBe('{"18446744073709551616":1,"Infinity":2,"NaN":3}')
  })
})

describe('wrong options', () => {
  it.each([
    [{ exclude: new Set(['password']) }, 'exclude must be an array'],
    [{ exclude: 'password' }, 'exclude must be an array'],
    [{ exclude: { password: 1 } }, 'exclude must be an array'],
    [{ include: { a: [['b']] } }, 'include must be an array'],
    [{ excludes: ['password'] }, 'no option "excludes"'],
    [{ revealSecrets: 'false' }, 'revealSecrets must be of type boolean'],
    [{ encoders: [encoder(Date, Number)] }, 'the result of encoders(...)'],
    [{ type: t.record(t.string().exclude()) }, 'Move it to the field'],
  ])('are refused: %#', (options, message) => {
    for (const write of [toJson, toJsonValue]) expect(() => write({ password: 'a' }, options)).toThrow(message)
  })
})
