import { safeFromJson } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { Model, t } from '../index'

describe('a near miss', () => {
  class User extends Model({ email: t.string(), signedUp: t.int().alias('signed_up'), min: t.int().optional() }) {}
  const messagesOf = ({ issues }) => issues.map(({ message }) => message)

  it.each([
    ['emial', 'email'],
    ['mail', 'email'],
    ['Emails', 'email'],
    ['signedUp', 'signed_up'],
    ['SIGNED-UP', 'signed_up'],
  ])('%s is named as meant for %s', (sent, key) => {
    const input = { email: 'a', signed_up: 1, [key]: undefined, [sent]: 1 }
    const hint = `Was "${sent}" meant to be "${key}"?`
    for (const result of [User.safeParse(input), safeFromJson(User, JSON.stringify(input))]) {
      expect(messagesOf(result)).toEqual([`This field is required. ${hint}`])
    }
    expect(messagesOf(safeFromJson(User, JSON.stringify(input), { extra: 'forbid' }))[1]).toBe(
      `This key is not allowed. ${hint}`,
    )
  })

  it('is not a short word, a distant one, or one whose field was given', () => {
    const input = { email: 'a', emial: 1, max: 1, signature: 1 }
    expect(messagesOf(User.safeParse(input, { extra: 'forbid' })).join()).not.toContain('meant')
  })

  it('shows no key from inside a secret', () => {
    expect(messagesOf(t.secret(User).safeParse({ emial: 1, signed_up: 1 }))).toEqual(['This field is required'])
  })
})
