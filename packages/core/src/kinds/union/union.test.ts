import { describe, expect, it } from 'vitest'
import { issuesOf, outcome } from '../../../../../test/outcomes'
import { Model, t } from '../../index'

class A extends Model({ a: t.int() }) {}
class AB extends Model({ a: t.int(), b: t.int() }) {}

const pick = (members, input, options) => t.array(t.union(members, options)).parse([input])[0]

describe('a smart union', () => {
  it.each([
    ['int string', '1', '1'],
    ['string int', 1, 1],
    ['boolean int', 1, 1],
    ['int boolean', true, true],
    ['int boolean', '1', 1],
    ['boolean int', '1', true],
    ['boolean number', 1, 1],
    ['datetime string', '2032-06-21', '2032-06-21'],
    ['bigint int', 5, 5],
    ['int bigint', '9007199254740993', 9007199254740993n],
  ])('of %s reads %o as %o', (kinds, input, expected) => {
    expect(
      pick(
        kinds.split(' ').map((kind) => t[kind]()),
        input,
      ),
    ).toBe(expected)
  })

  it('takes many thousands of scalar members', () => {
    const codes = t.union(Array.from({ length: 20_000 }, (_, code) => t.literal(code)))
    expect(Model({ code: codes }).parse({ code: 19_999 }).code).toBe(19_999)
  })

  it('looks at coercion inside containers', () => {
    expect(pick([t.array(t.int()), t.array(t.string())], ['1'])).toEqual(['1'])
    expect(pick([t.object({ a: t.int() }), t.object({ a: t.string() })], { a: '1' })).toEqual({ a: '1' })
  })

  it('takes the member with the most fields supplied, so that no data is dropped', () => {
    expect(pick([A, AB], { a: 1, b: '2' })).toBeInstanceOf(AB)
    expect(pick([t.array(A), t.array(AB)], [{ a: 1, b: 2 }])[0]).toBeInstanceOf(AB)
  })

  it('counts the extras that a member keeps, but for less than fields', () => {
    expect(pick([A, t.object({ a: t.int() }, { extra: 'allow' })], { a: 1, z: 2 })).toStrictEqual({ a: 1, z: 2 })
    expect(pick([t.object({}, { extra: 'allow' }), A], { a: '1' })).toBeInstanceOf(A)
  })

  it('does not count defaults as supplied', () => {
    const Padded = Model({ a: t.int(), inner: A.default({ a: 1 }) })
    expect(pick([A, Padded], { a: 1 })).toBeInstanceOf(A)
  })

  it('does not count fields against a member that has none', () => {
    const Bag = t.record(t.int())
    expect(pick([Bag, A], { a: 1, z: 2 })).toStrictEqual({ a: 1, z: 2 })
    expect(pick([A, Bag], { a: 1 })).toBeInstanceOf(A)
    expect(pick([A, Bag, AB], { a: 1, b: 2 })).toBeInstanceOf(AB)
    expect(pick([A, t.record(t.string())], { a: '1' })).toStrictEqual({ a: '1' })
  })

  it('keeps an instance, though another member could read it', () => {
    const given = new A({ a: 1 })
    expect(pick([Model({ a: t.int() }, { fromAttributes: true }), A], given)).toBe(given)
  })

  it('takes the first that fits at all, in that mode', () => {
    expect(pick([t.int(), t.string()], '1', { mode: 'first' })).toBe(1)
    expect(pick([A, AB], { a: 1, b: 2 }, { mode: 'first' })).toBeInstanceOf(A)
  })

  it('runs a callback once for each member tried', () => {
    const seen = []
    const member = (name) => t.int().check(() => seen.push(name) > 1)
    pick([member('first'), member('second'), member('third')], 1)
    expect(seen).toEqual(['first', 'second'])
  })
})

describe('a union that fails', () => {
  it("reports each member's issues once, with no label in the path", () => {
    expect(issuesOf(t.object({ u: t.union([A, AB, t.int()]) }), { u: { a: 'x' } })).toEqual([
      'int_parsing at u.a',
      'missing at u.b',
      'int_type at u',
    ])
  })

  it('lists all the values that would do in one issue', () => {
    const { issues } = t.union([t.enum(['a', 'b']), t.enum(['b', 'c'])]).safeParse('z')
    expect(issues.map(({ message }) => message)).toEqual(['Expected "a", "b" or "c"'])
  })

  it('goes on to the next member when one has too many issues', () => {
    const type = t.union([t.array(t.int()), t.array(t.string())])
    expect(outcome(type, ['a', 'b', 'c'], { maxIssues: 1 })).toEqual(['a', 'b', 'c'])
  })
})

describe('a recursive union through JSON text', () => {
  let checks = 0
  const member = (kind) =>
    t.object({
      next: t.json(t.lazy(() => Chain)).optional(),
      kind: t.literal(kind),
      n: t.int().check(() => ++checks > 0),
    })
  const Chain = t.union([member('a'), member('b')])
  const link = (next) => ({ kind: 'b', n: 1, next: JSON.stringify(next) })

  it('reads each level once for each member', () => {
    checks = 0
    Chain.parse(Array.from({ length: 10 }).reduce(link, undefined))
    expect(checks).toBe(20)
  })

  it('gives each place a value of its own', () => {
    const [first, second] = t.array(Chain).parse([link(link()), link(link())])
    expect(first).toEqual(second)
    expect(first.next).not.toBe(second.next)
  })
})
