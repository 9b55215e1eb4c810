import { Model, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { encoder, encoders, toJson } from '../index'

class User extends Model({ id: t.int() }) {}
class Admin extends User.extend({ password: t.string(), pin: t.int().exclude() }) {}
const admin = new Admin({ id: 1, password: 'hunter2', pin: 7 })

describe('a model that is written as another type', () => {
  it.each([
    ['a derived model', admin, Admin.omit('password'), '{"id":1}'],
    ['an object', admin, t.object({ id: t.int() }), '{"id":1}'],
    ['one that names an excluded field', admin, t.object({ id: t.int(), pin: t.int() }), '{"id":1}'],
    ['a union', admin, t.union([t.int(), Admin.pick('id')]), '{"id":1}'],
    ['its base, in an array', [admin], User, '[{"id":1}]'],
    ['its base, in a Map', new Map([['a', admin]]), User, '{"a":{"id":1}}'],
  ])('shows only the fields of %s', (_, value, type, text) => {
    expect(toJson(value, { type })).toBe(text)
  })
})

describe('an excluded field', () => {
  const Open = t.object({ a: t.int(), s: t.string() })
  const Shy = t.object({ a: t.int(), s: t.string().exclude() })
  const part = { a: 1, s: 'hunter2' }

  it.each([
    [(type) => type, part, '{"a":1}'],
    [(type) => t.array(t.lazy(() => type).nullable()), [part], '[{"a":1}]'],
    [(type) => t.record(t.tuple([t.object({ b: type })])), { k: [{ b: part }] }, '{"k":[{"b":{"a":1}}]}'],
  ])('stays out where only a subclass excludes it, at any depth: %#', (hold, inner, text) => {
    class Base extends Model({ inner: hold(Open) }) {}
    for (const hiding of [Shy, Open.include(['a'])]) {
      class Child extends Base.extend({ inner: hold(hiding) }) {}
      expect(toJson(new Child({ inner }), { type: Base })).toBe(`{"inner":${text}}`)
    }
  })

  it('stays out where two members of a union fit alike', () => {
    expect(toJson(part, { type: t.union([Open, Shy]) })).toBe('{"a":1}')
  })
})

describe('a wire type', () => {
  it.each([undefined, t.int()])('does not change a scalar that an encoder gives: %#', (wire) => {
    const both = encoders(
      encoder(Number, (n) => n.toFixed(2)),
      encoder(Date, Number, wire),
    )
    expect(toJson([new Date(5), 5], { encoders: both })).toBe('[5,"5.00"]')
    expect(toJson('5', { type: t.string().encode(Number, wire), encoders: both })).toBe('5')
  })
})

describe('the parts that an encoder hands back', () => {
  const Row = t.object({ id: t.int(), pin: t.int().exclude() })
  const row = { id: 1, pin: 7 }
  const Team = Model({ lead: User })
  const spread = encoders(
    encoder(Set, (set) => [...set]),
    encoder(Map, (map) => [...map]),
  )

  it.each([
    [t.array(User).encode((all) => all.slice(0, 5)), [admin], '[{"id":1}]'],
    [t.array(User).encode((all) => all.slice(), t.array(t.unknown())), [admin], '[{"id":1}]'],
    [t.array(Team).encode((teams) => teams[0].lead), [new Team({ lead: admin })], '{"id":1}'],
    [t.record(Row).encode((rows) => ({ rows })), { a: row }, '{"rows":{"a":{"id":1}}}'],
    [User.encode((user) => user), admin, '{"id":1}'],
    [t.set(User), new Set([admin]), '[{"id":1}]'],
    [t.map(t.int(), Row), new Map([[1, row]]), '[[1,{"id":1}]]'],
  ])('keep their declared types: %#', (type, value, text) => {
    expect(toJson(value, { type, encoders: spread })).toBe(text)
  })
})

it('leaves out a computed null under excludeNull, whatever its declared type', () => {
  class Empty extends Model({}, { computed: { label: t.string() } }) {
    get label() {
      return null
    }
  }
  expect(toJson(new Empty(), { excludeNull: true })).toBe('{}')
})
