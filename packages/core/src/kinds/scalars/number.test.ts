import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

describe('t.number', () => {
  it.each([
    [1.5, 1.5],
    [' -1.5 ', -1.5],
    ['.5', 0.5],
    ['5.', 5],
    ['1E3', 1000],
    ['1_000.5', 1000.5],
    [false, 0],
    [7n, 7],
    [2n ** 53n + 1n, refused('float_type')],
    [NaN, refused('finite_number')],
    ['-inf', refused('finite_number')],
    ['1e400', refused('finite_number')],
    ['1e5000', refused('int_parsing_size')],
    ['', refused('float_parsing')],
    ['.', refused('float_parsing')],
    ['0x10', refused('float_parsing')],
    ['12px', refused('float_parsing')],
    [null, refused('float_type')],
    [[], refused('float_type')],
  ])('reads %o as %o', (input, expected) => {
    expect(outcome(t.number(), input)).toEqual(expected)
  })

  it.each([
    [NaN, NaN],
    ['nan', NaN],
    ['Infinity', Infinity],
    ['-inf', -Infinity],
  ])('reads %o as %o under allowInfNan', (input, expected) => {
    expect(t.number({ allowInfNan: true }).parse(input)).toBe(expected)
  })

  it.each(['1.5', true, 1n])('refuses %o when strict', (input) => {
    expect(issuesOf(t.number().strict(), input)).toEqual(['float_type'])
  })
})
