import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

enum Level {
  Low = 1,
  High = 2,
}
enum Colour {
  Red = 'red',
}

describe('t.literal', () => {
  it('takes its values, and converts nothing', () => {
    const type = t.array(t.literal('a', 1, true, null))
    expect(type.parse(['a', 1, true, null])).toEqual(['a', 1, true, null])
    for (const input of ['A', '1', 'true', 0, undefined])
      expect(issuesOf(type, [input])).toEqual(['literal_error at 0'])
  })

  it('lists them in its message', () => {
    expect(t.literal('a', 'b', 1).safeParse('c').issues[0].message).toBe('Expected "a", "b" or 1')
  })

  it('can have many', () => {
    const type = t.array(t.literal(...Array.from({ length: 50 }, (_, index) => `v${index}`)))
    expect(issuesOf(type, ['v49', 'v50'])).toEqual(['literal_error at 1'])
  })
})

describe('t.enum', () => {
  it.each([
    [Level, 2, Level.High],
    [Level, '2', Level.High],
    [Level, 'High', refused('enum')],
    [Level, true, refused('enum')],
    [Colour, 'red', Colour.Red],
    [Colour, 'Red', refused('enum')],
    [Colour, 'toString', refused('enum')],
    [['a', 'b'], 'b', 'b'],
    [['a', 'b'], 0, refused('enum')],
  ])('of %j reads %o as %o', (members, input, expected) => {
    expect(outcome(t.enum(members), input)).toEqual(expected)
  })

  it('refuses a number as text when strict', () => {
    expect(issuesOf(t.enum(Level).strict(), '2')).toEqual(['enum'])
  })
})
