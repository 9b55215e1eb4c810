import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

describe('t.set', () => {
  it.each([
    [{}, [1, '1', 2], new Set([1, 2])],
    [{}, new Set(['3']), new Set([3])],
    [{}, [1, 'x'], refused('int_parsing at 1')],
    [{}, {}, refused('set_type')],
    [{ maxLength: 1 }, [1, 1], new Set([1])],
    [{ maxLength: 1 }, [1, 2], refused('too_long')],
    [{ minLength: 2 }, [1, 1], refused('too_short')],
  ])('with %o reads %o as %o', (options, input, expected) => {
    expect(outcome(t.set(t.int(), options), input)).toEqual(expected)
  })

  it('counts equal objects once', () => {
    expect(t.set(t.object({ a: t.int() })).parse([{ a: 1 }, { a: '1' }, { a: 2 }]).size).toBe(2)
  })

  it('refuses an array when strict', () => {
    expect(issuesOf(t.set(t.int()).strict(), [1])).toEqual(['set_type'])
  })
})
