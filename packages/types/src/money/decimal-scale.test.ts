import { copy, equals, Model } from '@modelcast/core'
import { fromJson, pack, toJson, unpack } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { verdict } from '../../test/verdict'
import { t } from '..'

describe('keepScale', () => {
  class Price extends Model({ amount: t.decimal({ keepScale: true }) }, { frozen: true }) {}

  it.each([
    ['1.50', {}, '1.50'],
    ['-0.00', {}, '-0.00'],
    ['0E-8', {}, '0E-8'],
    [' +1_000.0 ', {}, '1000.0'],
    ['.50', {}, '0.50'],
    [1.5, {}, '1.5'],
    ['1.5', { decimalPlaces: 2 }, '1.5'],
    [1.5, { decimalPlaces: 2 }, '1.50'],
    ['1.50E-1', { maxDigits: 4 }, '0.150'],
    ['1E+2', { maxDigits: 4 }, '100'],
  ])('writes %j under %j as %s', (input, options, text) => {
    expect(verdict(t.decimal({ keepScale: true, ...options }), input)).toBe(text)
  })

  it.each(['1.50', '0.00'])('keeps %s through new, copy and pack', (amount) => {
    const price = fromJson(Price, JSON.stringify({ amount }))
    const others = [new Price(price), copy(price, { deep: true }), unpack(Price, structuredClone(pack(price)))]
    for (const other of others) expect(toJson(other)).toBe(`{"amount":"${amount}"}`)
  })

  it('changes neither equality, nor results of arithmetic, nor other fields', () => {
    const price = new Price({ amount: '1.50' })
    expect(equals(price, new Price({ amount: '1.5' }))).toBe(true)
    expect(toJson(new Price({ amount: price.amount.neg() }))).toBe('{"amount":"-1.5"}')
    expect(verdict(t.decimal(), price.amount)).toBe('1.5')
  })
})
