import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../../test/outcomes'
import { Model, t } from '../../index'

describe('optional and nullable', () => {
  const Pair = Model({ maybe: t.int().optional(), blank: t.int().nullable() })

  it('are never confused', () => {
    expect(issuesOf(Pair, { maybe: null })).toEqual(['int_type at maybe', 'missing at blank'])
  })

  it.each([{ blank: null }, { blank: null, maybe: undefined }])('leave an absent field without a key: %o', (input) => {
    expect(Object.entries(Pair.parse(input))).toEqual([['blank', null]])
  })
})

describe('a modifier', () => {
  it('leaves the type that it is called on as it was', () => {
    const plain = t.int()
    plain.optional()
    expect(issuesOf(plain, undefined)).toEqual(['int_type'])
    expect(Object.isFrozen(plain.def)).toBe(true)
  })

  it('is a static of a model class', () => {
    class Tag extends Model({ name: t.string() }) {}
    const type = Tag.check(({ name }) => name !== '').nullable()
    expect([type.parse({ name: 'a' }), type.parse(null)]).toStrictEqual([new Tag({ name: 'a' }), null])
    expect(issuesOf(type, { name: '' })).toEqual(['value_error'])
  })

  it('does nothing to a value when it is meta or brand', () => {
    const type = t.int().meta({ title: 'Id' }).brand()
    expect([type.parse('1'), type.def.meta]).toEqual([1, { title: 'Id' }])
  })
})

describe('check', () => {
  const firstIssue = (...args) =>
    t
      .int()
      .check(...args)
      .safeParse('1').issues[0]

  it.each([
    [() => false, undefined, { code: 'value_error', message: 'The value is not allowed here', input: '1' }],
    [() => false, { code: 'odd', message: 'Too odd' }, { code: 'odd', message: 'Too odd' }],
    [(value) => `${value + 1} is taken`, { message: 'Unused' }, { message: '2 is taken' }],
    [(_, ctx) => ctx.fail('No', { params: { a: 1 } }), { code: 'odd' }, { code: 'odd', params: { a: 1 } }],
    [
      (_, ctx) => ctx.fail('No', { code: 'own', path: ['a', 0], cause: 7 }),
      {},
      { code: 'own', path: ['a', 0], cause: 7 },
    ],
  ])('makes an issue of %s', (test, options, expected) => {
    expect(firstIssue(test, options)).toMatchObject(expected)
  })

  it("gets the caller's context", () => {
    const type = t.int().check((value, { context }) => value <= context.limit)
    expect(issuesOf(t.array(type), [1, 2], { context: { limit: 1 } })).toEqual(['value_error at 1'])
  })

  it('sees no value that is invalid, absent or a default', () => {
    const never = () => expect.unreachable()
    const type = t.object({
      a: t.int().check(never),
      b: t.int().optional().check(never),
      c: t.int().default(1).check(never).after(never).before(never),
    })
    expect(issuesOf(type, { a: 'x' })).toEqual(['int_parsing at a'])
  })

  it('sees undefined where t.unknown takes it as a value', () => {
    expect(issuesOf(t.unknown().check(Array.isArray), undefined)).toEqual(['value_error'])
  })

  it.each([undefined, null, 0, 1, {}])('throws for the verdict %o, which could pass by accident', (verdict) => {
    expect(() => firstIssue(() => verdict)).toThrow(/must return true, false or a message/)
  })
})

describe('before and after', () => {
  it('run from the outside in, and then from the inside out', () => {
    const add = (letter) => (text) => text + letter
    expect(t.string().before(add('b')).after(add('c')).before(add('a')).after(add('d')).parse('')).toBe('abcd')
  })

  it('can make an input absent', () => {
    expect(
      t
        .int()
        .default(5)
        .before((input) => (input === '-' ? undefined : input))
        .parse('-'),
    ).toBe(5)
  })
})

describe.each([
  ['check', (callback) => t.object({}).check(callback)],
  ['before', (callback) => t.object({}).before(callback)],
  ['after', (callback) => t.object({}).after(callback)],
  ['prepare', (callback) => Model({}, { prepare: callback })],
  ['a rule', (callback) => Model({}).rule(callback)],
])('the callback of %s', (_, make) => {
  it('can refuse through ctx.fail', () => {
    const type = t.array(make((_, ctx) => ctx.fail('No', { code: 'mine', path: ['here'] })))
    expect(issuesOf(type, [{}])).toEqual(['mine at 0.here'])
  })

  it('lets any other error through', () => {
    expect(() => make(() => JSON.parse('{')).safeParse({})).toThrow(SyntaxError)
  })

  it('cannot be async', () => {
    expect(() => make(async (_, ctx) => ctx.fail('Late')).safeParse({})).toThrow(/returned a Promise/)
  })
})

describe('strict', () => {
  const Inner = Model({ n: t.int() })

  it('on a field holds for all that it contains', () => {
    const type = t.object({ a: t.array(Inner).strict(), b: t.int() })
    expect(issuesOf(type, { a: [{ n: '1' }], b: '1' })).toEqual(['int_type at a.0.n'])
  })

  it("in a config holds for the model's own fields", () => {
    const type = Model({ inner: Inner, list: t.array(t.int()) }, { strict: true })
    expect(issuesOf(type, { inner: { n: '1' }, list: ['1'] })).toEqual(['int_type at list.0'])
  })

  it('in a call overrides both, either way', () => {
    expect(issuesOf(t.array(Inner), [{ n: '1' }], { strict: true })).toEqual(['int_type at 0.n'])
    const Strict = Model({ a: t.int().strict(), b: t.int() }, { strict: true })
    expect(issuesOf(Strict, { a: '1', b: '1' }, { strict: false })).toEqual([])
  })
})
