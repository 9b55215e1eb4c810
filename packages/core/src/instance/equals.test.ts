import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { equals, equalTo, Model, RootModel, Secret, t } from '../index'

class Id extends Model({ id: t.int() }) {}
class Child extends Id {}

describe('equals', () => {
  it.each([
    [0, -0],
    [[Number.NaN], [Number.NaN]],
    [new Date(Number.NaN), new Date(Number.NaN)],
    [{ a: 1, b: undefined }, Object.assign(Object.create(null), { a: 1 })],
    [new Set([[1], [2], [1]]), new Set([[2], [1], [1]])],
    [
      new Map([
        [{}, 1],
        [{}, 2],
      ]),
      new Map([
        [{}, 2],
        [{}, 1],
      ]),
    ],
    [Uint8Array.of(1), Buffer.from([1])],
    [new Secret([1]), new Secret([1])],
    [new Id({ id: 1 }), Id.parse({ id: '1' })],
    [[new Date(1), new Set([{}])], runInNewContext('[new Date(1), new Set([{}])]')],
  ])('holds for %o and %o', (a, b) => {
    expect([equals(a, b), equals(b, a)]).toEqual([true, true])
  })

  it.each([
    [1, 1n],
    [null, undefined],
    [{}, null],
    [[], {}],
    [['a'], 'a'],
    [[1], Uint8Array.of(1)],
    [[], [undefined]],
    [{ a: 1 }, { b: 1 }],
    [{ constructor: Object }, { other: Object }],
    [new Set([[1], [2], [1]]), new Set([[2], [2], [1]])],
    [new Set([1]), new Map([[1, 1]])],
    [new Secret('a'), 'a'],
    [new Id({ id: 1 }), new Child({ id: 1 })],
    [new Id({ id: 1 }), { id: 1 }],
    [new URL('a:b'), new URL('a:b')],
    [() => {}, () => {}],
  ])('does not hold for %o and %o', (a, b) => {
    expect([equals(a, b), equals(b, a)]).toEqual([false, false])
  })

  it('lets a class decide, inside sets too', () => {
    const near = (value) => ({ value, [equalTo]: (other) => Math.abs(value - other.value) < 1 })
    expect(equals(new Set([near(1), near(5)]), new Set([near(5.1), near(1.1)]))).toBe(true)
    expect([equals(near(1), near(3)), equals(near(1), null)]).toEqual([false, false])
  })

  it('takes any value that parses, and refuses a cycle', () => {
    class Nest extends RootModel(t.union([t.datetime(), t.array(t.lazy(() => Nest))])) {}
    const deepest = () =>
      Nest.parse(
        Array(256)
          .fill(0)
          .reduce((inner) => [inner], new Date(0)),
      )
    expect(equals(deepest(), deepest())).toBe(true)
    const [a, b] = [deepest(), deepest()]
    for (const nest of [a, b]) nest.root = nest
    expect(() => equals(a, b)).toThrow('refers to itself')
  })
})

describe('the work of comparing', () => {
  let visits = 0
  /** Equal to every other of its kind, and counts each look inside it. */
  const leaf = () => ({
    get value() {
      return ++visits > 0
    },
  })
  function visitsIn(step) {
    visits = 0
    step()
    return visits
  }
  const unique = t.array(t.unknown(), { unique: true })

  it('follows the number of objects, not of the paths to them', () => {
    const doubled = () =>
      Array(60)
        .fill(0)
        .reduce((inner) => [inner, inner], leaf())
    const [braided] = Array(60)
      .fill(0)
      .reduce(
        ([a, b]) => [
          [a, b],
          [b, a],
        ],
        [leaf(), leaf()],
      )
    expect(visitsIn(() => expect(equals(doubled(), braided)).toBe(true))).toBeLessThan(2000)
    expect(visitsIn(() => expect(unique.safeParse([doubled(), braided]).success).toBe(false))).toBeLessThan(4000)
  })

  it('takes in an object that all items share once', () => {
    const shared = Array.from({ length: 500 }, leaf)
    expect(visitsIn(() => unique.parse(Array.from({ length: 500 }, (_, id) => ({ id, shared }))))).toBeLessThan(2000)
  })

  class Twin extends Model({ id: t.int() }) {}
  it.each([
    ['empty containers', [[], {}]],
    ['a set and an array', [new Set([1]), [1]]],
    ['a value and its text', [null, 'null']],
    ['a number and a bigint', [1, 1n]],
    ['a number and a Date', [1, new Date(1)]],
    ['a secret and its content', ['a', new Secret('a')]],
    ['classes with the same fields', [new Id({ id: 1 }), new Twin({ id: 1 })]],
    [
      'swapped values',
      [
        { a: 1, b: 2 },
        { a: 2, b: 1 },
      ],
    ],
    ['swapped entries', [new Map([[1, 2]]), new Map([[2, 1]])]],
    ['entries that are their own keys', [new Map([[1, 1]]), new Map([[2, 2]])]],
    ['texts that differ in their top bits', ['\0\0\0\0', '\0\u8000\0\u8000']],
  ])('stays linear for items made of %s', (_, pair) => {
    const items = Array.from({ length: 256 }, (_, bits) => [
      leaf(),
      ...Array.from({ length: 8 }, (_, at) => pair[(bits >> at) & 1]),
    ])
    expect(visitsIn(() => unique.parse(items))).toBeLessThan(256 * 3)
  })

  it('stays linear for sets within sets', () => {
    class Node extends Model({ data: t.unknown(), children: t.set(t.lazy(() => Node)).default([]) }) {}
    const comb = () =>
      Array(100)
        .fill(0)
        .reduce((inner) => ({ data: 0, children: [inner, { data: 1 }] }), { data: Array.from({ length: 1000 }, leaf) })
    const parsed = []
    expect(visitsIn(() => parsed.push(Node.parse(comb()), Node.parse(comb())))).toBeLessThan(10_000)
    expect(visitsIn(() => expect(equals(...parsed)).toBe(true))).toBeLessThan(10_000)
  })

  it('is done again where a hook may have changed a member', () => {
    const lowered = t.set(t.array(t.string())).after((lists) => {
      for (const list of lists) list[0] = list[0].toLowerCase()
      return lists
    })
    const long = (first) => [first, ...Array(100).fill('')]
    expect(t.set(lowered).parse([[long('a')], [long('A')]]).size).toBe(1)
  })
})
