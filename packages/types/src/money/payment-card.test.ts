import { describe, expect, it } from 'vitest'
import { strictJsonVerdict, verdict } from '../../test/verdict'
import { cardBrand, t } from '..'

describe('t.paymentCard', () => {
  it.each([
    [' 4242424242424242\n', '4242424242424242'],
    ['4242424242424241', 'payment_card_number_luhn'],
    ['4242 4242 4242 4242', 'payment_card_number_digits'],
    ['424242424242', 'payment_card_number_brand'],
    ['42424242420', 'string_too_short'],
    ['42424242424242424242', 'string_too_long'],
    [4242424242424242, 'string_type'],
  ])('reads %o as %s', (input, expected) => expect(verdict(t.paymentCard(), input)).toBe(expected))

  it('trims nothing in strict JSON', () => {
    expect(strictJsonVerdict(t.paymentCard(), ' 4242424242424242')).toBe('payment_card_number_digits')
  })

  it('shows only the last four digits in an issue', () => {
    expect(t.paymentCard().safeParse('4242 4242 4242 4241').issues[0].input).toBe('**** **** **** 4241')
    expect(t.paymentCard().safeParse(4242424242424242).issues[0]).not.toHaveProperty('input')
  })

  it.each([
    ['4242424242424242', 'Visa'],
    ['5555555555554444', 'Mastercard'],
    ['2223003122003222', 'Mastercard'],
    ['378282246310005', 'American Express'],
    ['6011111111111117', 'other'],
  ])('finds that %s is %s', (input, brand) => expect(cardBrand(t.paymentCard().parse(input))).toBe(brand))
})
