import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

describe('t.string', () => {
  it.each([
    [{}, '', ''],
    [{}, 1, refused('string_type at s')],
    [{}, null, refused('string_type at s')],
    [{ minLength: 1 }, '', refused('string_too_short at s')],
    [{ maxLength: 1 }, '😀', '😀'],
    [{ maxLength: 1 }, 'ab', refused('string_too_long at s')],
    [{ maxLength: 0 }, 'a', refused('string_too_long at s')],
    [{ minLength: 2 }, '😀', refused('string_too_short at s')],
    [{ minLength: 2, maxLength: 2 }, '😀😀', '😀😀'],
    [{ minLength: 2 }, '\udc00\ud800', '\udc00\ud800'],
    [{ trim: true }, ' a\n', 'a'],
    [{ trim: true, minLength: 1 }, '  ', refused('string_too_short at s')],
    [{ case: 'lower' }, 'AB', 'ab'],
    [{ case: 'upper', trim: true }, ' ab ', 'AB'],
    [{ pattern: 'b' }, 'abc', 'abc'],
    [{ pattern: '^.$' }, '😀', '😀'],
    [{ pattern: '^a\\-b$' }, 'a-b', 'a-b'],
    [{ pattern: /^a$/i }, 'A', 'A'],
    [{ pattern: /^a$/ }, 'a\n', refused('string_pattern_mismatch at s')],
  ])('with %o reads %o as %o', (options, input, expected) => {
    const result = outcome(t.object({ s: t.string(options) }), { s: input })
    expect(result.s ?? result).toEqual(expected)
  })

  it.each([/a/g, /a/y])('does not let %s remember a position', (pattern) => {
    expect(issuesOf(t.array(t.string({ pattern })), ['a', 'a', 'ba'])).toEqual([])
    expect(pattern.lastIndex).toBe(0)
  })

  it("takes another engine's pattern, and shows it each text of a good length once", () => {
    const seen = []
    const pattern = { source: 'ok', test: (text) => seen.push(text) > 0 && text === 'ok' }
    expect(issuesOf(t.array(t.string({ pattern, maxLength: 2 })), ['ok', 'no', 'too long'])).toEqual([
      'string_pattern_mismatch at 1',
      'string_too_long at 2',
    ])
    expect(seen).toEqual(['ok', 'no'])
  })
})
