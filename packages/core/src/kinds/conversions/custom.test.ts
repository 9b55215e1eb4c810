import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf, outcome, refused, thrownIssues } from '../../../../../test/outcomes'
import { construct, Model, t, validate } from '../../index'

class Cents {
  constructor(amount) {
    this.amount = amount
  }
}

const cents = (options) =>
  t.custom({
    from: t.int({ min: 0 }),
    is: (value) => value instanceof Cents,
    decode: (amount, ctx) => (amount % 5 === 0 ? new Cents(amount) : ctx.fail('No such coins', { code: 'coins' })),
    encode: ({ amount }) => amount,
    ...options,
  })

describe('t.custom', () => {
  it.each([
    ['10', new Cents(10)],
    [new Cents(3), new Cents(3)],
    [3, refused('coins')],
    [-5, refused('greater_than_equal')],
    [null, refused('int_type')],
  ])('reads %o as %o', (input, expected) => {
    expect(outcome(cents(), input)).toStrictEqual(expected)
  })

  it('uses typeError only for an input of another type altogether', () => {
    const type = cents({ typeError: { code: 'cents_type', message: 'Expected cents' } })
    expect([issuesOf(type, null), issuesOf(type, -5)]).toEqual([['cents_type'], ['greater_than_equal']])
  })

  it("tells decode whether the parse is strict, and the caller's context", () => {
    const type = cents({ decode: (_, { strict, context }) => new Cents([strict, context]) })
    expect(type.parse(1).amount).toEqual([false, undefined])
    expect(type.parse(1, { strict: true, context: 'mine' }).amount).toEqual([true, 'mine'])
  })

  it('is compared by its key, or else by its wire form', () => {
    expect(t.set(cents()).parse([5, '5', 10]).size).toBe(2)
    expect(t.set(cents({ key: ({ amount }) => amount % 10 })).parse([5, 15]).size).toBe(1)
  })

  it('is shared between copies unless it says how to copy', () => {
    const given = new Cents(5)
    const filled = (options) => Model({ price: cents(options).default(given) }).parse({}).price
    expect(filled()).toBe(given)
    expect(filled({ copy: ({ amount }) => new Cents(amount) })).toSatisfy((own) => own !== given && own.amount === 5)
  })

  it('is only its own values to validate', () => {
    const Price = Model({ price: cents() })
    expect(thrownIssues(() => validate(construct(Price, { price: 5 })))).toEqual(['value_error at price'])
  })

  it('needs the way back', () => {
    expect(definitionProblem(() => cents({ encode: undefined }))).toContain('encode')
  })
})
