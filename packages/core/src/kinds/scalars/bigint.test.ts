import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

describe('t.bigint', () => {
  it.each([
    [5n, 5n],
    [5, 5n],
    [true, 1n],
    ['9007199254740993', 9007199254740993n],
    [' -1_000.0 ', -1000n],
    ['+7', 7n],
    [2 ** 53, refused('int_parsing_size')],
    [1.5, refused('int_from_float')],
    [NaN, refused('finite_number')],
    ['', refused('int_parsing')],
    ['5n', refused('int_parsing')],
    [null, refused('int_type')],
  ])('reads %o as %o', (input, expected) => {
    expect(outcome(t.bigint(), input)).toEqual(expected)
  })

  it('takes 4,300 digits and no more', () => {
    expect(t.bigint().parse('9'.repeat(4300))).toBe(10n ** 4300n - 1n)
    expect(issuesOf(t.bigint(), '9'.repeat(4301))).toEqual(['int_parsing_size'])
  })

  it.each([5, '5'])('refuses %o when strict', (input) => {
    expect(issuesOf(t.bigint().strict(), input)).toEqual(['int_type'])
  })
})
