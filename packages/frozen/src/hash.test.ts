import { copy, equals, equalTo, Model, RootModel, Secret, t, toSnake } from '@modelcast/core'
import { adapt, Dataclass } from '@modelcast/dataclass'
import { describe, expect, it } from 'vitest'
import { freeze, HashSet, hash, hashCode } from './index'

const FROZEN = { frozen: true }
class Point extends Model({ x: t.number(), y: t.number() }, FROZEN) {}
class Loose extends Model({ id: t.int() }) {}
const holderOf = (type) => class Holder extends Model({ value: type }, FROZEN) {}

class Money {
  constructor(text) {
    this.text = text
  }
}
const moneyOptions = {
  from: t.string(),
  is: (value) => value instanceof Money,
  decode: (text) => new Money(text),
  encode: (money) => money.text,
}
const money = t.custom({ ...moneyOptions, key: (value) => [Number(value.text)] })
const caseless = t.custom({
  from: t.string(),
  is: (value) => typeof value === 'string',
  decode: String,
  encode: String,
  key: (text) => text.toLowerCase(),
})
const otherNaN = new Float64Array(Uint32Array.of(1, 0xfff80000).buffer)[0]

describe('equal values', () => {
  it.each([
    ['0 and -0', t.number(), 0, -0, 1],
    ['NaN', t.number({ allowInfNan: true }), Number.NaN, otherNaN, Infinity],
    ['Dates', t.datetime(), '2032-06-21T12:00Z', '2032-06-21T14:00+02:00', '2032-06-21T12:00:00.001Z'],
    ['bytes', t.bytes(), Uint8Array.of(1, 2), Buffer.from([0, 1, 2]).subarray(1), Uint8Array.of(1, 2, 0)],
    ['bigints', t.bigint(), 2n ** 70n, String(2n ** 70n), 2n ** 71n],
    ['secrets', t.secret(), 'a', new Secret('a'), 'b'],
    ['sets in any order', t.set(t.array(t.int())), [[1], [2]], [[2], [1]], [[1, 2]]],
    ['records in any order', t.record(t.int()), { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 2, b: 1 }],
    [
      'maps in any order',
      t.map(t.int(), t.int()),
      { 1: 2, 3: 4 },
      new Map([
        [3, 4],
        [1, 2],
      ]),
      { 2: 1, 4: 3 },
    ],
    ['absent keys', t.unknown(), { a: 1, b: undefined }, { a: 1 }, { a: 1, b: null }],
    ['custom types, by key', money, '1.0', '1.00', '1.1'],
    ['custom types, by wire form', t.custom(moneyOptions), '1.0', new Money('1.0'), '1.00'],
    ['custom types that are primitives', t.array(caseless), ['Ann'], ['ANN'], ['Bo']],
    ['custom types deep in a union', t.union([t.int(), t.record(t.secret(money))]), { a: '1' }, { a: '01' }, 1],
    ['models', Point, { x: 1, y: 2 }, new Point({ x: 1, y: 2 }), { x: 2, y: 1 }],
    ['root models', RootModel(t.datetime(), FROZEN), new Date(5), new Date(5), new Date(6)],
  ])('have equal hashes and are one key: %s', (_, type, ...inputs) => {
    const Holder = holderOf(type)
    const [first, same, other] = inputs.map((value) => Holder.parse({ value }))
    expect([equals(first, same), equals(first, other)]).toEqual([true, false])
    expect([hash(first) === hash(same), hash(first) === hash(other)]).toEqual([true, false])
    expect(new HashSet([first, same, other]).size).toBe(2)
  })

  it('need a type for a custom value on its own', () => {
    expect(hash(new Money('1.0'), { type: money })).toBe(hash(new Money('1'), { type: money }))
    expect(() => hash(new Money('1'))).toThrow('Cannot hash an instance of Money: nothing says what its value is.')
    expect(() => hash(1, { kind: money })).toThrow('kind')
  })

  it('stay so when a getter caches', () => {
    class Circle extends Model({ radius: t.number() }, FROZEN) {
      #area

      get area() {
        this.#area ??= this.radius ** 2
        return this.#area
      }
    }
    const [used, fresh] = [new Circle({ radius: 2 }), new Circle({ radius: 2 })]
    expect([used.area, equals(used, fresh), hash(used)]).toEqual([4, true, hash(fresh)])
  })
})

describe('a frozen model', () => {
  it('is hashable, and so are its subclasses, which are other keys', () => {
    class Named extends Point {}
    class Point3 extends Point.extend({ z: t.number().optional() }) {}
    class Twin extends Model({ x: t.number(), y: t.number() }, FROZEN) {}
    const points = [Point, Named, Point3, Twin].map((Class) => new Class({ x: 1, y: 2 }))
    expect(points.map((point) => equals(point, points[0]))).toEqual([true, false, false, false])
    expect(new HashSet([...points, ...points.map((point) => copy(point))]).size).toBe(4)
  })

  it('keeps its hash when its class is renamed, reordered, aliased or given an optional field', () => {
    const config = { ...FROZEN, id: 'Other', aliasGenerator: toSnake }
    class e extends Dataclass({ z: t.int().optional(), y: t.number().alias('why'), x: t.number() }, config) {}
    expect(hash(new e({ x: 1, y: 2 }))).toBe(hash(new Point({ x: 1, y: 2 })))
  })

  it('hashes its extras', () => {
    const Open = Model({}, { ...FROZEN, extra: 'allow' })
    expect(hash(Open.parse({ a: [1], b: 2 }))).toBe(hash(Open.parse({ b: 2, a: [1] })))
    expect(hash(Open.parse({ a: [1] }))).not.toBe(hash(Open.parse({ a: [2] })))
  })
})

describe("a class's own hashCode", () => {
  it.each([true, false])('is kept and inherited when frozen is %s', (frozen) => {
    class Row extends Model({ id: t.int() }, { frozen }) {
      [hashCode]() {
        return this.id
      }
    }
    class Child extends Row.extend({ note: t.string() }, FROZEN) {}
    expect([hash(new Row({ id: 7 })), hash(new Child({ id: 8, note: '' }))]).toEqual([7, 8])
    const Holder = holderOf(t.array(Row))
    expect(hash(new Holder({ value: [{ id: 7 }] }))).not.toBe(hash(new Holder({ value: [{ id: 8 }] })))
  })

  it('may return any value that stands for the object', () => {
    class Name {
      constructor(text) {
        this.text = text
      }

      [equalTo](other) {
        return other instanceof Name && this.text.toLowerCase() === other.text.toLowerCase()
      }

      [hashCode]() {
        return [this.text.toLowerCase()]
      }
    }
    expect(hash(new Name('Ann'))).toBe(hash(freeze(['ann'])))
    expect(new HashSet(['Ann', 'ANN', 'Bo'].map((text) => new Name(text))).size).toBe(2)
  })

  it('cannot lead to a stack overflow', () => {
    const looping = { [hashCode]: () => looping }
    expect(() => hash(looping)).toThrow('refers to itself')
  })
})

describe('what cannot be hashed', () => {
  class Plain {
    id = 1
  }
  adapt(Plain, { id: t.int() }, FROZEN)
  class Fussy extends Point {
    [equalTo]() {
      return true
    }
  }
  const holding = (type, value) => new (holderOf(type))({ value })
  const loose = { id: 1 }

  it.each([
    [
      new Loose(loose),
      'Cannot hash an instance of Loose: it is not frozen. Declare Loose with { frozen: true }, use freeze(value), or give the class a [hashCode]() method.',
    ],
    [holding(Loose, loose), 'Cannot hash Holder.value, an instance of Loose: it is not frozen. Declare Loose'],
    [holding(t.record(t.array(Loose.nullable())), { 'a b': [null, loose] }), 'Holder.value["a b"][1], an instance'],
    [holding(t.map(t.string(), t.set(Loose)), { key: [loose] }), 'Holder.value.key[0], an instance'],
    [holding(t.secret(t.record(Loose)), { hidden: loose }), 'Cannot hash Holder.value, an instance'],
    [holding(t.unknown(), { link: new URL('a:b') }), 'Holder.value.link, an instance of URL: nothing says'],
    [holding(t.unknown(), new (class Registry extends Map {})()), 'an instance of Registry: nothing says'],
    [holding(t.unknown(), () => {}), 'Holder.value, a function'],
    [[1], 'Cannot hash an array: it is not frozen. Use freeze(value).'],
    [Object.freeze({ list: [] }), 'Cannot hash value.list, an array: it is not frozen.'],
    [new Date(0), 'Cannot hash a Date: it is not frozen.'],
    [Object.freeze(new Set()), 'an instance of Set: it is not frozen.'],
    [new Plain(), 'an instance of Plain: it is not frozen.'],
    [new Fussy({ x: 1, y: 1 }), 'its class defines [equalTo] but not [hashCode].'],
  ])('is a TypeError with the path and the fix (%#)', (value, message) => {
    expect(() => hash(value)).toThrow(TypeError)
    expect(() => hash(value)).toThrow(message)
    expect(() => new HashSet([value])).toThrow(message)
  })

  it('includes a cycle', () => {
    const cycle = []
    cycle.push(cycle)
    expect(() => hash(Object.freeze(cycle))).toThrow('refers to itself')
  })
})

describe('the distribution', () => {
  const COUNT = 2 ** 14
  it.each([
    ['multiples of 2¹⁶', (index) => index * 2 ** 16],
    ['fractions', (index) => index / 1024],
    ['similar texts', (index) => `user-${index}`],
    ['a grid', (index) => new Point({ x: index >> 7, y: index & 127 })],
    ['sets of small numbers', (index) => freeze(new Set([...Array(14).keys()].filter((bit) => index & (1 << bit))))],
  ])('is even for %s, in the low bits and the high', (_, valueAt) => {
    const hashes = Array.from({ length: COUNT }, (_, index) => hash(valueAt(index)))
    expect(new Set(hashes).size).toBeGreaterThan(COUNT - 3)
    for (const shift of [0, 24]) {
      const buckets = Array(256).fill(0)
      for (const each of hashes) buckets[(each >>> shift) & 255]++
      const chiSquared = buckets.reduce((sum, count) => sum + (count - COUNT / 256) ** 2 / (COUNT / 256), 0)
      // Chance alone passes 350 once in 10,000 times.
      expect(chiSquared).toBeLessThan(350)
    }
  })

  it('tells apart the values that look alike', () => {
    const empties = [
      undefined,
      null,
      false,
      0,
      0n,
      '',
      '0',
      [],
      {},
      new Set(),
      new Map(),
      new Date(0),
      new Uint8Array(),
    ]
    const nested = [[[]], [[], []], [[[]]], [0], [undefined], '\0', '\0\0', new Secret(''), new Secret(0)]
    const values = [...empties, ...nested]
    expect(new Set(values.map(freeze).map(hash)).size).toBe(values.length)
  })
})
