import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { t } from '../../index'

const bytes = (...values) => Uint8Array.from(values)
const invalid = refused('bytes_invalid_encoding')

describe('t.bytes', () => {
  it.each([
    [{}, '+/8=', bytes(251, 255)],
    [{}, '-_8', bytes(251, 255)],
    [{}, '', bytes()],
    [{}, bytes(1), bytes(1)],
    [{}, bytes(1).buffer, bytes(1)],
    [{}, 'a', invalid],
    [{}, 'aG k=', invalid],
    [{}, 'aG=k', invalid],
    [{}, [1], refused('bytes_type')],
    [{}, Uint16Array.of(1), refused('bytes_type')],
    [{ encoding: 'base64url' }, '-_8', bytes(251, 255)],
    [{ encoding: 'hex' }, '0aFF', bytes(10, 255)],
    [{ encoding: 'hex' }, '0af', invalid],
    [{ encoding: 'hex' }, '0x', invalid],
    [{ encoding: 'utf8' }, 'é', bytes(195, 169)],
    [{ encoding: 'utf8' }, '\ud800', invalid],
    [{ encoding: 'utf8', maxLength: 1 }, 'é', refused('bytes_too_long')],
    [{ minLength: 1 }, '', refused('bytes_too_short')],
  ])('with %o reads %o as %o', (options, input, expected) => {
    expect(outcome(t.bytes(options), input)).toEqual(expected)
  })

  it('refuses text when strict', () => {
    expect(issuesOf(t.bytes().strict(), 'aGk=')).toEqual(['bytes_type'])
  })
})
