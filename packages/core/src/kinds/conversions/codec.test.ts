import { fromJson, pack, toJson, unpack } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf, thrownIssues } from '../../../../../test/outcomes'
import { construct, copy, dump, Model, t, validate, validated } from '../../index'

const Cents = t.codec(t.number({ min: 0 }), t.int({ max: 10_000 }), {
  decode: (euros) => Math.round(euros * 100),
  encode: (cents) => cents / 100,
})

describe('t.codec', () => {
  class Price extends Model(
    { amount: Cents, tip: Cents.default(50), all: t.array(Cents).optional() },
    { validateAssignment: true },
  ) {}

  it('decodes in parse and fromJson, and encodes in JSON', () => {
    for (const price of [Price.parse({ amount: '1.5', all: [2] }), fromJson(Price, '{"amount":1.5,"all":[2]}')]) {
      expect(dump(price)).toEqual({ amount: 150, tip: 50, all: [200] })
      expect([toJson(price), JSON.stringify(price)]).toEqual(Array(2).fill('{"amount":1.5,"tip":0.5,"all":[2]}'))
    }
  })

  it.each([
    ['new', () => new Price({ amount: 150 })],
    ['construct', () => construct(Price, { amount: 150 })],
    ['copy', () => copy(Price.parse({ amount: 1.5 }), { deep: true })],
    ['an update', () => copy(Price.parse({ amount: 1 }), { update: { amount: 150 } })],
    ['a parsed patch', () => copy(Price.parse({ amount: 1 }), { update: Price.partial().parse({ amount: 1.5 }) })],
    ['assignment', () => Object.assign(Price.parse({ amount: 1 }), { amount: 150 })],
    ['validate', () => validate(Price.parse({ amount: 1.5 }))],
    ['unpack', () => unpack(Price, pack(Price.parse({ amount: 1.5 })))],
    ['revalidating', () => Model({ p: Price }, { instances: 'revalidate' }).parse({ p: new Price({ amount: 150 }) }).p],
    ['a validated function', () => validated([Cents], (amount) => ({ amount }))(150)],
  ])('converts nothing a second time in %s', (_, make) => {
    expect(make().amount).toBe(150)
  })

  it('holds each side to its own type', () => {
    expect([-1, 101].flatMap((amount) => issuesOf(Price, { amount }))).toEqual([
      'greater_than_equal at amount',
      'less_than_equal at amount',
    ])
    expect(thrownIssues(() => new Price({ amount: 1.5 }))).toEqual(['int_from_float at amount'])
  })

  it('can be the key of a map, but not of a record', () => {
    const type = t.map(Cents, t.int())
    expect(toJson(type.parse({ 1.5: 1 }), { type })).toBe('{"1.5":1}')
    expect(definitionProblem(() => Model({ r: t.record(t.int(), { key: Cents }) }, { id: 'A' }).parse({}))).toMatch(
      /^A\.r: .*t\.map/,
    )
  })
})

describe('.transform', () => {
  const split = (type) => type.transform((text, ctx) => (text ? text.split(',') : ctx.fail('Empty')), t.array(t.int()))

  it('parses its result, and is written as that', () => {
    const Row = Model({ ids: split(t.string()) })
    expect(toJson(Row.parse({ ids: '1,2' }))).toBe('{"ids":[1,2]}')
    expect(['', '1,x', [1]].flatMap((ids) => issuesOf(Row, { ids }))).toEqual([
      'value_error at ids',
      'int_parsing at ids.1',
      'string_type at ids',
    ])
    expect(new Row({ ids: [1] }).ids).toEqual([1])
  })

  it('keeps the alias, absence and default of its input', () => {
    const Row = Model({
      a: split(t.string().alias('A')),
      b: split(t.string().optional()),
      c: split(t.string().default('3')),
    })
    expect([dump(Row.parse({ A: '1' })), dump(new Row({ a: [1] }))]).toEqual(Array(2).fill({ a: [1], c: [3] }))
  })

  it('builds a model from its init object', () => {
    class Size extends Model({ fullWidth: t.int().alias('w') }) {}
    expect(
      t
        .string()
        .transform((text) => ({ fullWidth: text }), Size)
        .parse('3'),
    ).toStrictEqual(new Size({ fullWidth: 3 }))
  })

  it.each([
    [t.secret().transform((key) => key.reveal(), t.int())],
    [t.string({ maxLength: 1 }).transform((key) => key, t.secret())],
  ])('shows no secret from either side', (key) => {
    const type = Model({ key, n: t.int() }).rule(['n'], () => false)
    const { issues } = type.safeParse({ key: 'hunter2', n: 1 })
    expect([issues.length, JSON.stringify(issues).includes('hunter2')]).toEqual([2, false])
  })
})
