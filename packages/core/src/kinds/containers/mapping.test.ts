import { describe, expect, it } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { Model, t, validate } from '../../index'

describe('t.record', () => {
  it.each([
    [{}, { a: '1' }, { a: 1 }],
    [{}, new Map([['a', 1]]), { a: 1 }],
    [{}, Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [{}, { a: 'x', 'b c': null }, refused('int_parsing at a', 'int_type at b c')],
    [{}, new Map([[1, 1]]), refused('string_type at 1')],
    [{}, new Map([[Object.create(null), 1]]), refused('string_type at 0')],
    [{}, [], refused('dict_type')],
    [{}, new Date(0), refused('dict_type')],
    [{ minLength: 1 }, {}, refused('too_short')],
    [{ maxLength: 1 }, { a: 1, b: 2 }, refused('too_long')],
  ])('with %o reads %o as %o', (options, input, expected) => {
    expect(outcome(t.record(t.int(), options), input)).toEqual(expected)
  })

  it('holds keys to their type', () => {
    expect(issuesOf(t.record(t.int(), { key: t.enum(['a']) }), { a: 1, b: 2 })).toEqual(['enum at b'])
  })

  it('refuses two keys that would become one', () => {
    const type = t.record(t.int(), { key: t.string({ case: 'lower' }) })
    expect(issuesOf(type, { a: 1, A: 2 })).toEqual(['duplicate_key at A'])
    const byEither = t.record(t.int(), { key: t.union([t.int(), t.string()]) })
    expect(
      issuesOf(
        byEither,
        new Map([
          [1, 1],
          ['1', 2],
        ]),
      ),
    ).toEqual(['duplicate_key at 1'])
  })

  it('refuses two keys that a custom type finds equal', () => {
    const is = (value) => typeof value === 'string'
    const key = t.custom({ from: t.string(), is, decode: String, encode: String, key: (text) => text.toLowerCase() })
    expect(issuesOf(t.record(t.int(), { key }), { a: 1, A: 2 })).toEqual(['duplicate_key at A'])
  })

  it('refuses a codec as its key, which it would write without encoding', () => {
    const key = t.codec(t.string(), t.int(), { decode: Number, encode: String })
    expect(() => Model({ byId: t.record(t.int(), { key }) }).parse({})).toThrow(/Model.byId: .* a codec cannot be one/)
  })

  it('reads numeric keys when strict too, as no object has any but text', () => {
    const Scores = Model({ byId: t.record(t.int(), { key: t.int() }) }, { strict: true })
    expect(validate(Scores.parse({ byId: { 1: 2 } })).byId).toEqual({ 1: 2 })
    expect(issuesOf(Scores, { byId: { 1: '2' } })).toEqual(['int_type at byId.1'])
  })

  it('keeps __proto__ as an own key', () => {
    const record = t.record(t.record(t.boolean())).parse(JSON.parse('{"__proto__": {"admin": true}}'))
    expect(Object.entries(record)).toEqual([['__proto__', { admin: true }]])
    expect(record.admin).toBeUndefined()
  })
})

describe('t.map', () => {
  const type = t.map(t.int(), t.boolean(), { maxLength: 2 })

  it.each([
    [{ 1: 'yes' }, new Map([[1, true]])],
    [new Map([['1', 0]]), new Map([[1, false]])],
    [{ x: true }, refused('int_parsing at x')],
    [{ 1: true, '01': true }, refused('duplicate_key at 01')],
    [{ 1: true, 2: true, 3: true }, refused('too_long')],
    [[[1, true]], refused('dict_type')],
  ])('reads %o as %o', (input, expected) => {
    expect(outcome(type, input)).toEqual(expected)
  })

  it('takes only a Map with keys of the very type when strict', () => {
    expect(issuesOf(type.strict(), {})).toEqual(['dict_type'])
    expect(issuesOf(type.strict(), new Map([['1', true]]))).toEqual(['int_type at 1'])
  })

  it('finds literal keys by their text', () => {
    expect([...t.map(t.literal(1, true), t.int()).parse({ 1: 1, true: 2 }).keys()]).toEqual([1, true])
  })
})
