import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../../../test/outcomes'
import { copy, dump, Model, RootModel, t } from '../../../index'

const fields = { firstName: t.string().alias('first_name') }
const input = { first_name: 'Ada', age: 36 }

describe('extra keys', () => {
  it('are dropped by default', () => {
    expect({ ...Model(fields).parse(input) }).toEqual({ firstName: 'Ada' })
  })

  it('are issues under forbid, after those of the fields', () => {
    expect(issuesOf(Model(fields, { extra: 'forbid' }), { age: 1, absent: undefined, firstName: 'Ada' })).toEqual([
      'missing at first_name',
      'extra_forbidden at age',
      'extra_forbidden at firstName',
    ])
  })

  it('follow the fields under allow', () => {
    expect(Object.entries(Model(fields, { extra: 'allow' }).parse({ age: 36, ...input }))).toEqual([
      ['firstName', 'Ada'],
      ['age', 36],
    ])
  })

  it('are as the call says, at every depth', () => {
    const Outer = Model({ inner: Model(fields) }, { extra: 'allow' })
    expect(issuesOf(Outer, { inner: input, b: 1 }, { extra: 'forbid' })).toEqual([
      'extra_forbidden at inner.age',
      'extra_forbidden at b',
    ])
    expect(dump(copy(Outer.parse({ inner: input }, { extra: 'allow' }).inner))).toEqual({ firstName: 'Ada', age: 36 })
    expect(() => Outer.parse({}, { extra: 'deny' })).toThrow(TypeError)
  })

  it.each(['firstName', 'greet', 'toJSON', 'constructor', 'toString', '__proto__'])('cannot hide %s', (key) => {
    class Open extends Model(fields, { extra: 'allow' }) {
      greet() {}
    }
    expect(issuesOf(Open, { ...input, [key]: {} })).toEqual([`extra_forbidden at ${key}`])
  })

  it('cannot hide a class field, even after a first input that had its very value', () => {
    class Account extends Model({}, { extra: 'allow' }) {
      isAdmin = false
    }
    for (const isAdmin of [false, true]) expect(issuesOf(Account, { isAdmin })).toEqual(['extra_forbidden at isAdmin'])
    expect({ ...Account.parse({ other: 1 }) }).toEqual({ other: 1, isAdmin: false })
  })

  it('do not include a second alias that counts as absent', () => {
    const Form = Model(
      { a: t.int().default(1).alias('A') },
      { extra: 'forbid', populateByName: true, emptyAsAbsent: true },
    )
    expect(issuesOf(Form, { a: '' })).toEqual([])
    expect(issuesOf(Form, { A: 1, a: 2 })).toEqual(['extra_forbidden at a'])
  })
})

describe('a key named __proto__', () => {
  it.each([
    ['a model', Model({})],
    ['an object', t.object({})],
    ['a record', t.record(t.unknown())],
    ['a frozen value', RootModel(t.unknown(), { frozen: true }).after(({ root }) => root)],
    ['a deep copy', RootModel(t.unknown()).after((box) => copy(box, { deep: true }).root)],
  ])('changes no prototype in %s', (_, type) => {
    expect(type.parse(JSON.parse('{"__proto__": {"admin": true}}')).admin).toBeUndefined()
    expect({}.admin).toBeUndefined()
  })
})
