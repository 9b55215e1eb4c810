import { equals, Model, t } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../test/random'
import { compare, Dataclass } from './index'

class Version extends Dataclass(
  { note: t.string().default(''), minor: t.int(), major: t.int() },
  { positional: ['major', 'minor'], order: true },
) {}

const boxOf = (type) => class Box extends Dataclass({ value: type }, { positional: ['value'], order: true }) {}

class Grade {
  constructor(letter) {
    this.letter = letter
  }

  static compare(a, b) {
    return b.letter.charCodeAt(0) - a.letter.charCodeAt(0)
  }
}

class Amount {
  constructor(text) {
    this.text = text
  }

  cmp(other) {
    return this.text - other.text
  }
}

describe('compare', () => {
  it('goes field by field in the order of the constructor', () => {
    const sorted = [
      new Version(1, 2, { note: 'z' }),
      new Version(1, 10),
      new Version(1, 10, { note: 'a' }),
      new Version(2, 0),
    ]
    expect(sorted.toReversed().sort(compare)).toEqual(sorted)
  })

  it.each([
    ['numbers', t.number({ allowInfNan: true }), [-Infinity, -1, 2, 10, Infinity, Number.NaN]],
    ['numbers and bigints', t.union([t.int(), t.bigint()]), [1, 2n, 3, 10n ** 30n]],
    ['strings', t.string(), ['', 'Z', 'a', 'ab']],
    ['booleans', t.boolean(), [false, true]],
    ['dates', t.datetime(), [new Date(9), new Date(10)]],
    ['bytes', t.bytes(), [Uint8Array.of(2), Uint8Array.of(2, 0), Uint8Array.of(10)]],
    ['arrays', t.array(t.int()), [[], [2], [2, 0], [10]]],
    ['absence and null', t.int().nullable().optional(), [undefined, null, -1]],
    ['dataclasses', Version, [new Version(1, 2), new Version(1, 10)]],
    ['a class with a static compare', t.instanceOf(Grade), [new Grade('F'), new Grade('A')]],
    ['a class with cmp', t.instanceOf(Amount), [new Amount('9'), new Amount('10')]],
  ])('orders %s', (_, type, rising) => {
    const Box = boxOf(type)
    for (const [i, a] of rising.entries()) {
      for (const [j, b] of rising.entries()) expect(compare(new Box(a), new Box(b))).toBe(Math.sign(i - j))
    }
  })

  it('is a total order that agrees with equals', () => {
    const Box = boxOf(t.array(t.number({ allowInfNan: true }).nullable()))
    const boxes = fc.array(fc.constantFrom(0, -0, 1, Number.NaN, null), { maxLength: 2 }).map((items) => new Box(items))
    fc.assert(
      fc.property(boxes, boxes, boxes, (a, b, c) => {
        expect(compare(a, b) === 0).toBe(equals(a, b))
        expect(compare(a, b) + compare(b, a)).toBe(0)
        if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).toBeLessThanOrEqual(0)
      }),
      seeded(300),
    )
  })

  it('passes over equal values that have no order, and names the field where they differ', () => {
    const Box = boxOf(t.set(t.int()))
    expect(compare(new Box([1, 2]), new Box([2, 1]))).toBe(0)
    expect(() => compare(new Box([1]), new Box([2]))).toThrow('Box.value: cannot order an instance of Set and')
    const Mixed = boxOf(t.union([t.int(), t.string()]))
    expect(() => compare(new Mixed(1), new Mixed('a'))).toThrow('cannot order a number and a string')
  })

  it('refuses other classes', () => {
    class Child extends Version {}
    class Unordered extends Model({}) {}
    expect(compare(new Child(1, 0), new Child(2, 0))).toBe(-1)
    expect(() => compare(new Version(1, 0), new Child(1, 0))).toThrow('two instances of one class')
    expect(() => compare(new Unordered(), new Unordered())).toThrow(
      'Declare Unordered with Dataclass and { order: true }',
    )
    expect(() => compare(1, 2)).toThrow('It was given a number')
  })
})
