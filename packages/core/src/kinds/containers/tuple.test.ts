import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

describe('t.tuple', () => {
  it.each([
    [
      ['1', 'a'],
      [1, 'a'],
    ],
    [['x', 2], refused('int_parsing at 0', 'string_type at 1')],
    [[1], refused('missing at 1')],
    [[1, 'a', 'b'], refused('too_long')],
    [{ 0: 1, 1: 'a' }, refused('tuple_type')],
  ])('reads %o as %o', (input, expected) => {
    expect(outcome(t.tuple([t.int(), t.string()]), input)).toEqual(expected)
  })

  it('reads the rest by one type', () => {
    const type = t.tuple([t.string()], { rest: t.int() })
    expect(type.parse(['a', '1', '2'])).toEqual(['a', 1, 2])
    expect(issuesOf(type, ['a', 1, 'x'])).toEqual(['int_parsing at 2'])
    expect(issuesOf(type, [])).toEqual(['missing at 0'])
  })

  it('fills a default at the end, and leaves an optional item off', () => {
    expect(t.tuple([t.int(), t.int().default(2), t.int().optional()]).parse([1])).toStrictEqual([1, 2])
  })
})
