import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../../test/outcomes'
import { dump, Model, t, toConstantCase, toPascal, toSnake } from '../../index'

describe('aliases', () => {
  const fields = { signedUp: t.int().alias('signed_up') }

  it('are what parse reads, and what a path shows', () => {
    expect(Model(fields).parse({ signed_up: 1, signedUp: 2 }).signedUp).toBe(1)
    expect(issuesOf(Model(fields), { signedUp: 1 })).toEqual(['missing at signed_up'])
  })

  it('can be a list, of which the first present wins and shows in the path', () => {
    const type = t.object({ a: t.int().alias({ input: ['x', 'y'], output: 'z' }) })
    expect([type.parse({ y: 2, x: 1 }), type.parse({ y: 2, z: 3 })]).toEqual([{ a: 1 }, { a: 2 }])
    expect([issuesOf(type, { y: 'no' }), issuesOf(type, {})]).toEqual([['int_parsing at y'], ['missing at x']])
  })

  it('are joined by names under populateByName', () => {
    const User = Model(fields, { populateByName: true })
    expect(User.parse({ signedUp: 2, signed_up: 1 }).signedUp).toBe(1)
    expect(issuesOf(User, { signedUp: 'x' })).toEqual(['int_parsing at signedUp'])
  })

  it('give way to names under byAlias: false, at every depth', () => {
    const type = t.array(Model(fields))
    expect(issuesOf(type, [{ signedUp: 1 }, { signed_up: 1 }], { byAlias: false })).toEqual(['missing at 1.signedUp'])
  })

  it('stay out of paths under pathsByAlias: false', () => {
    expect(issuesOf(Model(fields, { pathsByAlias: false }), { signed_up: 'x' })).toEqual(['int_parsing at signedUp'])
  })

  it.each([
    [toSnake, 'first_name', 'first_name'],
    [(name) => `x-${name}`, 'x-firstName', 'x-firstName'],
    [{ input: toConstantCase, output: toPascal }, 'FIRST_NAME', 'FirstName'],
    [{ output: toSnake }, 'firstName', 'first_name'],
  ])("come from the generator %o, short of a field's own", (aliasGenerator, input, output) => {
    const User = Model({ firstName: t.string(), lastName: t.string().alias('L') }, { aliasGenerator })
    expect(User.parse({ [input]: 'a', L: 'b' }).toJSON()).toEqual({ [output]: 'a', L: 'b' })
  })

  it.each(['__proto__', 'constructor', 'toString'])('never read an inherited %s', (key) => {
    const type = t.object({ a: t.unknown().alias(key) })
    expect(issuesOf(type, {})).toEqual([`missing at ${key}`])
    expect(type.parse({ [key]: 1 })).toEqual({ a: 1 })
  })
})

describe('nullAsAbsent', () => {
  it('holds at every depth, for the fields that do not take null', () => {
    const type = t.array(
      t.object({
        optional: t.int().optional(),
        defaulted: t.int().default(1),
        nullable: t.int().nullable().default(1),
        hidden: t.secret(t.int().nullable()),
      }),
    )
    const input = { optional: null, defaulted: null, nullable: null, hidden: null }
    expect(dump(type.parse([input], { nullAsAbsent: true }), { revealSecrets: true })).toStrictEqual([
      { defaulted: 1, nullable: null, hidden: null },
    ])
    expect(issuesOf(t.object({ a: t.int() }), { a: null }, { nullAsAbsent: true })).toEqual(['missing at a'])
  })
})

describe('emptyAsAbsent', () => {
  const inner = t.object({ port: t.int().default(80) })

  it('in a call holds at every depth', () => {
    expect(t.array(inner).parse([{ port: '' }], { emptyAsAbsent: true })).toEqual([{ port: 80 }])
  })

  it("in a config holds for the model's own fields", () => {
    const type = t.object({ name: t.string(), inner }, { emptyAsAbsent: true })
    expect(issuesOf(type, { name: '', inner: { port: '' } })).toEqual(['missing at name', 'int_parsing at inner.port'])
  })
})
