import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../../test/outcomes'
import { t } from '../../index'

describe('t.boolean', () => {
  it.each([true, 1, '1', 'true', 'TRUE', 't', 'y', 'Yes', 'on'])('reads %o as true', (input) => {
    expect(t.boolean().parse(input)).toBe(true)
  })

  it.each([false, 0, '0', 'false', 'False', 'f', 'n', 'NO', 'off'])('reads %o as false', (input) => {
    expect(t.boolean().parse(input)).toBe(false)
  })

  it.each([
    ['maybe', 'bool_parsing'],
    ['', 'bool_parsing'],
    ['true\n', 'bool_parsing'],
    [2, 'bool_parsing'],
    [0.5, 'bool_type'],
    [null, 'bool_type'],
    [[], 'bool_type'],
  ])('refuses %o with %s', (input, code) => {
    expect(issuesOf(t.boolean(), input)).toEqual([code])
  })

  it.each(['true', 1])('refuses %o when strict', (input) => {
    expect(issuesOf(t.boolean().strict(), input)).toEqual(['bool_type'])
  })
})
