import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

describe('t.int', () => {
  it.each([
    [42, 42],
    [-Number.MAX_SAFE_INTEGER, -Number.MAX_SAFE_INTEGER],
    ['42', 42],
    [' +42\n', 42],
    ['007', 7],
    ['-0', 0],
    ['4.00', 4],
    ['1_000', 1000],
    [true, 1],
    [42n, 42],
    [1.5, refused('int_from_float')],
    [NaN, refused('finite_number')],
    [Infinity, refused('finite_number')],
    [2 ** 53, refused('int_parsing_size')],
    [2n ** 53n, refused('int_parsing_size')],
    ['9007199254740993', refused('int_parsing_size')],
    ['', refused('int_parsing')],
    ['4.5', refused('int_parsing')],
    ['1e3', refused('int_parsing')],
    ['0x10', refused('int_parsing')],
    ['1__0', refused('int_parsing')],
    ['1,000', refused('int_parsing')],
    ['٤٢', refused('int_parsing')],
    [null, refused('int_type')],
    [undefined, refused('int_type')],
    [[1], refused('int_type')],
    [new Date(0), refused('int_type')],
  ])('reads %o as %o', (input, expected) => {
    expect(outcome(t.int(), input)).toEqual(expected)
  })

  it.each(['42', true, 42n, 1.5])('refuses %o when strict', (input) => {
    expect(issuesOf(t.int().strict(), input)).toEqual(['int_type'])
  })

  it('names the type for an integer that is too large', () => {
    expect(t.int().safeParse('9007199254740993').issues?.[0]?.message).toContain('t.bigint()')
  })
})
