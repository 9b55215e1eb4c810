import { DefinitionError, Model, validate } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { verdict } from '../test/verdict'
import { Decimal, t } from '.'

describe.each([
  ['date', '2032-01-31', '2032-02-01', '2032-02-02'],
  ['time', '08:59:59.999999999', '09:00:00', '09:00:00.000000001'],
  ['duration', 'PT59M', 'PT1H', 'P999999999D'],
  ['decimal', '9', '10', '10.000000000000000000000001'],
])('the bounds of t.%s', (kind, below, bound, above) => {
  it.each([
    ['min', ['greater_than_equal', bound, above]],
    ['gt', ['greater_than', 'greater_than', above]],
    ['max', [below, bound, 'less_than_equal']],
    ['lt', [below, 'less_than', 'less_than']],
  ])('hold text and values to %s', (name, expected) => {
    const toValue = t[kind]().parse
    const inputs = [below, bound, above]
    expect(inputs.map((input) => verdict(t[kind]({ [name]: toValue(bound) }), input))).toEqual(expected)
    expect(inputs.map((input) => verdict(t[kind]({ [name]: bound }), toValue(input)))).toEqual(expected)
  })

  it.each([
    ['min', below],
    ['gt', below],
    ['max', above],
    ['lt', above],
  ])('give %s as text in an issue, which can then be cloned', (name, input) => {
    expect(structuredClone(t[kind]({ [name]: bound }).safeParse(input).issues)[0].params).toEqual({ [name]: bound })
  })

  it('must leave room for a value', () => {
    expect(verdict(t[kind]({ min: below, max: bound }), bound)).toBe(bound)
    expect(verdict(t[kind]({ min: bound, max: bound }), bound)).toBe(bound)
    expect(() => t[kind]({ min: bound, max: below }).parse(bound)).toThrow(DefinitionError)
    expect(() => t[kind]({ gt: bound, max: bound }).parse(bound)).toThrow(DefinitionError)
  })
})

describe('constraints', () => {
  class Item extends Model(
    { price: t.decimal({ gt: 0 }).default(0), contact: t.email().optional() },
    { messages: { greater_than: 'Nothing is free' } },
  ) {}

  it("take a model's messages", () => {
    expect(Item.safeParse({ price: 0 }).issues[0].message).toBe('Nothing is free')
  })

  it('give multipleOf as text in an issue', () => {
    const { issues } = t.decimal({ multipleOf: 0.25 }).safeParse('0.3')
    expect(structuredClone(issues)[0].params).toEqual({ multipleOf: '0.25' })
  })

  it('spare a default, as they do for any type', () => {
    expect(String(new Item({}).price)).toBe('0')
  })

  it('are checked again by validate, which changes nothing', () => {
    const item = Object.assign(new Item({ price: 1 }), { contact: 'ada@EXAMPLE.com' })
    validate(item)
    expect(item.contact).toBe('ada@EXAMPLE.com')
    expect(() => validate(Object.assign(item, { price: new Decimal(-1) }))).toThrow('Nothing is free')
    expect(() => validate(Object.assign(item, { price: '1' }))).toThrow('Expected a decimal number')
    expect(() => validate(Object.assign(item, { price: new Decimal(1), contact: 'ada' }))).toThrow('it has no @')
  })
})

describe('a wrong option', () => {
  it.each([
    [t.date({ after: '2032-01-01' }), 'there is no option "after"'],
    [t.date({ min: 'today' }), 'min cannot be "today"'],
    [t.time(null), 'options must be an object'],
    [t.duration({ min: 'PT1H', lt: 'PT60M' }), 'no value meets both min PT1H and lt PT1H'],
    [t.decimal({ maxDigits: 0 }), 'maxDigits must be a whole number from 1'],
    [t.decimal({ maxDigits: 1, decimalPlaces: 2 }), 'decimalPlaces 2 is more than maxDigits 1'],
    [t.decimal({ multipleOf: '0' }), 'multipleOf must be above 0'],
    [t.decimal({ multipleOf: 'half' }), 'multipleOf cannot be "half"'],
    [t.url({ schemes: ['https:'] }), 'schemes must be a list of schemes without the colon'],
    [t.url({ scheme: ['https'] }), 'there is no option "scheme"'],
  ])('names its model and field (%#)', (field, problem) => {
    class Order extends Model({ field }) {}
    expect(() => Order.parse({})).toThrow(`Order.field: ${problem}`)
  })
})
