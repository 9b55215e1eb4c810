import { t as core, equals, Model } from '@modelcast/core'
import { fromJson, toJson } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { strictJsonVerdict, verdict } from '../../test/verdict'
import { Decimal, t } from '..'

describe('t.decimal', () => {
  it.each([
    ['0.12345678901234567890123456789', '0.12345678901234567890123456789'],
    [' +1_000.50 ', '1000.5'],
    ['.5', '0.5'],
    ['1e21', '1000000000000000000000'],
    ['-0.00', '0'],
    [0.1, '0.1'],
    [1e-7, '0.0000001'],
    [12345678901234567890123n, '12345678901234567890123'],
    ['0x10', 'decimal_parsing'],
    ['1e', 'decimal_parsing'],
    ['-inf', 'finite_number'],
    [Number.NaN, 'finite_number'],
    [new Decimal(Number.POSITIVE_INFINITY), 'finite_number'],
    ['1e999999999', 'int_parsing_size'],
    [new Decimal('1e999999999'), 'int_parsing_size'],
    [true, 'decimal_type'],
    [{ toStringTag: '[object Decimal]' }, 'decimal_type'],
  ])('reads %s as %s', (input, expected) => expect(verdict(t.decimal(), input)).toBe(expected))

  it('accepts no more digits than it can read again', () => {
    const longest = verdict(t.decimal(), `.${'1'.repeat(4299)}`)
    expect(longest).toHaveLength(4301)
    expect(verdict(t.decimal(), longest)).toBe(longest)
    expect(verdict(t.decimal(), `.${'1'.repeat(4300)}`)).toBe('int_parsing_size')
    expect(verdict(t.decimal(), 1n << 1_000_000n)).toBe('int_parsing_size')
  })

  it.each([
    [{ maxDigits: 2 }, '1.500', '1.5'],
    [{ maxDigits: 2 }, '0.01', '0.01'],
    [{ maxDigits: 2 }, '0.001', 'decimal_max_digits'],
    [{ maxDigits: 2 }, '1e2', 'decimal_max_digits'],
    [{ decimalPlaces: 2 }, '1.5', '1.50'],
    [{ decimalPlaces: 2 }, '1.505', 'decimal_max_places'],
    [{ decimalPlaces: 0 }, '7.00', '7'],
    [{ maxDigits: 3, decimalPlaces: 1 }, '100', 'decimal_whole_digits'],
    [{ maxDigits: 2, decimalPlaces: 2 }, '0', '0.00'],
    [{ multipleOf: 0.01 }, 0.07, '0.07'],
    [{ multipleOf: '0.05' }, '123456789012345678901234567890.06', 'multiple_of'],
    [{ max: 1 }, '1.00000000000000000000000000001', 'less_than_equal'],
    [{ decimalPlaces: 1, min: 0 }, new Decimal('-1.25'), 'decimal_max_places'],
  ])('with %o reads %s as %s', (options, input, expected) => expect(verdict(t.decimal(options), input)).toBe(expected))

  it.each([
    [{}, 1.5, '1.5'],
    [{}, '1E+3', '1000'],
    [{}, ' 1', 'decimal_parsing'],
    [{ decimalPlaces: 2 }, '1E+3', 'decimal_parsing'],
  ])('with %o reads %o in strict JSON as %s', (options, input, expected) =>
    expect(strictJsonVerdict(t.decimal(options), input)).toBe(expected),
  )

  it('takes only a Decimal when otherwise strict', () => {
    expect(verdict(t.decimal().strict(), '1')).toBe('is_instance_of')
    expect(verdict(t.decimal().strict(), new Decimal(1))).toBe('1')
  })

  it.each(['0.1000000000000000000000001', '9007199254740993', '1e400', '1e-400', '-12345678901234567.89'])(
    'gets every digit of the JSON number %s',
    (text) => {
      class Ledger extends Model({ amounts: core.array(t.decimal()) }) {}
      expect(fromJson(t.decimal(), text).toFixed()).toBe(new Decimal(text).toFixed())
      expect(fromJson(Ledger, `{"amounts":[1,${text}]}`).amounts[1].toFixed()).toBe(new Decimal(text).toFixed())
    },
  )

  it("turns a clone's decimal into its own, with every digit", () => {
    const value = t.decimal().parse(new (Decimal.clone({ precision: 2 }))('1.2345'))
    expect(value.plus(1).toString()).toBe('2.2345')
  })

  it('is equal by value', () => {
    class Price extends Model({ amount: t.decimal() }) {}
    expect(equals(new Price({ amount: '1.50' }), new Price({ amount: 1.5 }))).toBe(true)
    expect(equals(new Price({ amount: '1.50000000000000000000001' }), new Price({ amount: 1.5 }))).toBe(false)
  })

  it('never rounds a value that was assigned unchecked', () => {
    class Price extends Model({ amount: t.decimal({ decimalPlaces: 2 }) }) {}
    const price = Object.assign(new Price({ amount: 1 }), { amount: new Decimal('1.005') })
    expect(toJson(price)).toBe('{"amount":"1.005"}')
  })
})
