import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { Model, t } from '../../index'

describe('t.array', () => {
  it.each([
    [{}, ['1', 2], [1, 2]],
    [{}, new Set([1]), [1]],
    [{}, [1, 'x', null], refused('int_parsing at 1', 'int_type at 2')],
    [{}, new Array(1), refused('int_type at 0')],
    [{}, '12', refused('list_type')],
    [{}, { length: 0 }, refused('list_type')],
    [{ minLength: 2 }, [1], refused('too_short')],
    [{ minLength: 2 }, ['x'], refused('int_parsing at 0')],
    [{ maxLength: 1 }, ['x', 'y'], refused('too_long')],
    [{ unique: true }, [1, 2], [1, 2]],
    [{ unique: true }, [1, 2, '1'], refused('unique_items')],
  ])('with %o reads %o as %o', (options, input, expected) => {
    expect(outcome(t.array(t.int(), options), input)).toEqual(expected)
  })

  it('gives a new array', () => {
    const input = [1]
    expect(t.array(t.int()).parse(input)).not.toBe(input)
  })

  it('refuses a Set when strict', () => {
    expect(issuesOf(t.array(t.int()).strict(), new Set())).toEqual(['list_type'])
  })

  it('tells unique items apart by value', () => {
    const type = t.array(Model({ at: t.datetime() }), { unique: true })
    expect(issuesOf(type, [{ at: 0 }, { at: 1 }])).toEqual([])
    expect(issuesOf(type, [{ at: 0 }, { at: '1970-01-01' }])).toEqual(['unique_items'])
  })

  it('finds an issue far into a long array', () => {
    expect(issuesOf(t.array(t.int()), [...new Array(2000).fill('1'), 'x'])).toEqual(['int_parsing at 2000'])
  })
})
