import { t as core, Model } from '@modelcast/core'
import { jsonSchema } from '@modelcast/json-schema'
import { describe, expect, it } from 'vitest'
import { verdict } from '../../test/verdict'
import { t } from '..'

const MISMATCH = 'string_pattern_mismatch'
const UUID = '6f1c2b9e-3d4a-4b7c-9e8f-0a1b2c3d4e5f'

describe('t.template', () => {
  it.each([
    [['user_', core.int()], ['user_7', 'user_-1'], { user_: MISMATCH, user_07: MISMATCH, 'user_7\n': MISMATCH }],
    [['#', core.int({ min: 1 })], ['#1'], { '#0': 'greater_than_equal', '#9007199254740993': 'int_parsing_size' }],
    [[core.number(), core.enum(['px', 'em'])], ['1.5em', '1e3px'], { '1e999px': 'finite_number', '1pt': MISMATCH }],
    [
      ['a.(', core.literal('b|c', 1).optional(), ')'],
      ['a.()', 'a.(b|c)', 'a.(1)'],
      { 'ax()': MISMATCH, 'a.(b)': MISMATCH },
    ],
    [
      [core.uuid({ version: 4 }), '-', core.bigint()],
      [`${UUID}-${'9'.repeat(30)}`],
      { [`${UUID.replace('-4b', '-1b')}-1`]: 'uuid_version' },
    ],
    [['mailto:', t.email()], ['mailto:ada@example.com'], { 'mailto:ada': 'value_error' }],
    [[core.string({ minLength: 1 }), '1', core.string()], ['a1', 'a1b1\n'], { '1a1': 'string_too_short', a: MISMATCH }],
    [[core.union([core.int({ min: 5 }), core.literal(0, 'all')])], ['5', '0', 'all'], { 4: 'greater_than_equal' }],
    [['v', t.template([core.int(), '.', core.int()])], ['v1.2'], { v1: MISMATCH }],
    [[core.int().check((id, ctx) => id !== ctx.context)], ['12'], { 13: 'value_error' }],
  ])('lets each type check its part (%#)', (parts, valid, invalid) => {
    const judge = (text) => verdict(t.template(parts), text, { context: 13 })
    expect(valid.map(judge)).toEqual(valid)
    expect(Object.keys(invalid).map(judge)).toEqual(Object.values(invalid))
  })

  it('refuses a long text without trying every way to split it', () => {
    const type = t.template([core.string(), '-', core.string(), '-', core.string(), '!'])
    expect(verdict(type, '-'.repeat(200_000))).toBe(MISMATCH)
  })

  it('has a pattern in its schema, and serves as a key', () => {
    const key = t.template(['x-', core.string()])
    expect(jsonSchema(key)).toMatchObject({ type: 'string', pattern: '^x-[\\s\\S]*$' })
    expect(verdict(core.record(core.int(), { key }), { 'x-a': 1, b: 2 })).toBe(MISMATCH)
  })

  it.each([
    ['user_', 't.template takes a list of parts'],
    [[7], "a template's parts are text and types, not 7"],
    [[t.date()], 'PlainDate cannot be a part of a template'],
    [[core.array(core.int())], 't.array cannot be a part of a template'],
    [[core.string(), core.string()], 'the template cannot tell where a string ends'],
    [[core.int({ least: 1 })], 'there is no option "least"'],
  ])('names the field of a wrong part (%#)', (parts, problem) => {
    class Row extends Model({ id: t.template(parts) }) {}
    expect(() => Row.parse({})).toThrow(`Row.id: ${problem}`)
  })
})
