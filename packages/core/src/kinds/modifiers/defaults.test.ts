import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf } from '../../../../../test/outcomes'
import { construct, Model, t, ValidationError } from '../../index'

class Address extends Model({ city: t.string().alias('town'), lines: t.array(t.string()).default([]) }) {}

describe('a default', () => {
  it('fills absence, but not null', () => {
    const type = t.object({ n: t.int().default(1) })
    expect([type.parse({}), type.parse({ n: undefined })]).toEqual([{ n: 1 }, { n: 1 }])
    expect(issuesOf(type, { n: null })).toEqual(['int_type at n'])
  })

  it.each([
    ['an array', t.array(t.int()), []],
    ['a record', t.record(t.int()), {}],
    ['a set', t.set(t.int()), new Set([1])],
    ['a Date', t.datetime(), new Date(0)],
    ['bytes', t.bytes(), Uint8Array.of(1)],
    ['an instance', Address, new Address({ city: 'Oslo' })],
    ['anything', t.unknown(), { a: [] }],
  ])("that is %s is each instance's own", (_, type, given) => {
    const Holder = Model({ value: type.default(given) })
    const values = [Holder.parse({}).value, Holder.parse({}).value, new Holder().value, construct(Holder, {}).value]
    expect(values).toEqual([given, given, given, given])
    expect(new Set([given, ...values]).size).toBe(5)
  })

  it('is written as the constructor would take it', () => {
    const Holder = Model({ home: Address.default({ city: 'Oslo' }), key: t.secret().default('abc') })
    const [first, second] = [Holder.parse({}), Holder.parse({})]
    expect(first.home).toStrictEqual(new Address({ city: 'Oslo' }))
    expect(first.home.lines).not.toBe(second.home.lines)
    expect(first.key.reveal()).toBe('abc')
  })

  it('comes from a function once for each absence', () => {
    let next = 0
    const type = t.array(t.object({ id: t.int().default(() => ++next) }))
    expect(type.parse([{}, { id: 9 }, {}])).toEqual([{ id: 1 }, { id: 9 }, { id: 2 }])
  })

  it('cannot come from an async function', () => {
    expect(() =>
      t
        .unknown()
        .default(async () => 1)
        .parse(undefined),
    ).toThrow(/returned a Promise/)
  })

  it('meets constraints and hooks only under validateDefault', () => {
    const fields = { n: t.int({ min: 1 }).default(0), s: t.string({ trim: true }).default(' a ') }
    expect({ ...Model(fields).parse({}) }).toEqual({ n: 0, s: ' a ' })
    expect(issuesOf(Model(fields, { validateDefault: true }), {})).toEqual(['greater_than_equal at n'])
    expect(Model(fields, { validateDefault: true }).parse({ n: 1 }).s).toBe('a')
  })

  it("that is an init object goes through its model's own validation", () => {
    const Name = Model({ text: t.string({ trim: true, minLength: 1 }) })
    expect(Model({ name: Name.default({ text: ' a ' }) }).parse({}).name.text).toBe('a')
    expect(definitionProblem(() => Model({ name: Name.default({ text: '' }) }).parse({}))).toMatch(
      /^Model.name: the default/,
    )
  })

  it('is a DefinitionError when it is of another type', () => {
    class Bad extends Model({ tags: t.array(t.string()).default('a') }) {}
    expect(definitionProblem(() => Bad.parse({}))).toBe('Bad.tags: the default is not of this type. Expected an array.')
  })

  it('is a DefinitionError when it holds itself', () => {
    class Endless extends Model({ next: t.lazy(() => Endless).default({}) }) {}
    expect(definitionProblem(() => Endless.parse({}))).toMatch(/^Endless.next: the default holds itself/)

    const cycle = []
    cycle.push(cycle)
    class Cyclic extends Model({ any: t.unknown().default(cycle) }) {}
    expect(definitionProblem(() => Cyclic.parse({}))).toMatch(/^Cyclic.any: the default holds itself/)
  })

  it('is recursion_loop when its function never ends', () => {
    class Endless extends Model({ next: t.lazy(() => Endless).default(() => ({})) }) {}
    expect(Endless.safeParse({}).issues).toMatchObject([{ code: 'recursion_loop' }])
    expect(() => construct(Endless, {})).toThrow(ValidationError)
  })
})
