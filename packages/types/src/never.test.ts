import { t as core, Model } from '@modelcast/core'
import { jsonSchema } from '@modelcast/json-schema'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../test/random'
import { verdict } from '../test/verdict'
import { t } from '.'

describe('t.never', () => {
  class Draft extends Model({
    id: t.never().optional(),
    tags: core.array(t.never()),
    size: core.union([t.never(), core.literal(1)]),
  }) {}

  it.each([[null], [''], [0], [{}], [[]]])('refuses %j', (input) => {
    expect(t.never().safeParse(input).issues).toMatchObject([{ message: 'No value is allowed here' }])
  })

  it('forbids a key, an item or a member, and nothing else', () => {
    expect(verdict(Draft, { tags: [], size: 1 })).toEqual({ tags: [], size: 1 })
    expect(verdict(Draft, { id: 1, tags: [1], size: 1 })).toBe('value_error,value_error')
  })

  it.each(['input', 'output'])('matches nothing in the %s schema', (mode) => {
    expect(jsonSchema(Draft, { mode }).properties.id).toEqual({ not: {} })
  })

  it('is left out of test data, where it can be', () => {
    for (const draft of fc.sample(arbitrary(Draft), seeded(10))) expect({ ...draft }).toEqual({ tags: [], size: 1 })
    expect(() => arbitrary(t.never())).toThrow('t.never()')
  })
})
