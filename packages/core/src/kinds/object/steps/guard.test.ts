import { describe, expect, it } from 'vitest'
import { thrownIssues } from '../../../../../../test/outcomes'
import { construct, copy, dump, equals, fieldsSet, Model, RootModel, t } from '../../../index'

describe('frozen', () => {
  const fields = {
    n: t.int(),
    rows: t.array(t.record(t.array(t.int()))),
    pair: t.tuple([t.object({ a: t.int() })]),
    any: t.unknown(),
    at: t.datetime(),
    seen: t.set(t.int()),
    data: t.bytes(),
  }
  class Snapshot extends Model(fields, { frozen: true }) {}
  const input = () => ({
    n: 1,
    rows: [{ a: [1] }],
    pair: [{ a: 1 }],
    any: { list: [] },
    at: new Date(0),
    seen: new Set([1]),
    data: Uint8Array.of(1),
  })

  describe.each([
    ['parse', (given) => Snapshot.parse(given)],
    ['the constructor', (given) => new Snapshot(given)],
    ['construct', (given) => construct(Snapshot, given)],
    ['copy', (given) => copy(Snapshot.parse(input()), { update: given })],
  ])('through %s', (_, make) => {
    it('freezes the instance, with its arrays and records', () => {
      for (const value of [make(input()), make(input())]) {
        const parts = [value, value.rows, value.rows[0], value.rows[0].a, value.pair, value.pair[0], value.any.list]
        expect(parts.map(Object.isFrozen)).not.toContain(false)
      }
    })

    it('shares nothing with the input, and does not freeze it', () => {
      const given = input()
      const value = make(given)
      given.rows[0].a.push(2)
      given.any.list.push(2)
      given.at.setTime(2)
      given.seen.add(2)
      given.data[0] = 2
      expect({ ...value }).toEqual(input())
    })
  })

  it('works for t.object and a root model', () => {
    expect(Object.isFrozen(t.object({ a: t.array(t.int()) }, { frozen: true }).parse({ a: [] }).a)).toBe(true)
    expect(Object.isFrozen(RootModel(t.array(t.int()), { frozen: true }).parse([]).root)).toBe(true)
  })

  it('lets a getter cache in a private field, which equality ignores', () => {
    class Circle extends Model({ r: t.int() }, { frozen: true }) {
      #area
      get area() {
        this.#area ??= 3 * this.r ** 2
        return this.#area
      }
    }
    const [used, unused] = [Circle.parse({ r: 2 }), Circle.parse({ r: 2 })]
    expect([used.area, equals(used, unused)]).toEqual([12, true])
  })
})

describe('readonly', () => {
  it('refuses assignment and deletion, but not a copy with an update', () => {
    const row = Model({ id: t.int().readonly(), name: t.string() }, { id: 'Row' }).parse({ id: 1, name: 'a' })
    expect(() => Object.assign(row, { name: 'b', id: 2 })).toThrow(/Cannot assign to Row.id/)
    expect(Reflect.deleteProperty(row, 'id')).toBe(false)
    expect([{ ...row }, copy(row, { update: { id: 2 } }).id]).toEqual([{ id: 1, name: 'b' }, 2])
  })
})

describe('validateAssignment', () => {
  class Span extends Model(
    { from: t.int().default(0), to: t.int({ max: 9 }), note: t.string({ trim: true }).optional() },
    { validateAssignment: true },
  ).rule(['from', 'to'], ({ from, to }) => from <= to) {}

  it('parses what is assigned, which then counts as set', () => {
    const span = Object.assign(Span.parse({ to: 5 }), { from: '0', note: ' a ' })
    expect([{ ...span }, [...fieldsSet(span)]]).toEqual([{ from: 0, to: 5, note: 'a' }, ['from', 'to', 'note']])
  })

  it.each([
    [{ to: 10 }, 'less_than_equal at to'],
    [{ to: undefined }, 'missing at to'],
    [{ from: 6 }, 'value_error'],
  ])('leaves the old value after refusing %o', (change, issue) => {
    const span = new Span({ to: 5 })
    expect(thrownIssues(() => Object.assign(span, change))).toEqual([issue])
    expect([dump(span), [...fieldsSet(span)]]).toEqual([{ from: 0, to: 5 }, ['to']])
  })

  it('keeps the declared order for a field that was absent', () => {
    const Pair = Model({ a: t.int().optional(), b: t.int() }, { validateAssignment: true, extra: 'allow' })
    expect(Object.entries(Object.assign(Pair.parse({ c: 3, b: 2 }), { a: '1' })).flat()).toEqual([
      'a',
      1,
      'b',
      2,
      'c',
      3,
    ])
  })

  it('gives way to Object.freeze', () => {
    expect(() => Object.assign(Object.freeze(new Span({ to: 5 })), { to: 6 })).toThrow(/read-only/)
  })

  it('is off by default', () => {
    expect(Object.assign(Model({ n: t.int() }).parse({ n: 1 }), { n: 'x' }).n).toBe('x')
  })
})
