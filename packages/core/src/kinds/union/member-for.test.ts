import { describe, expect, it } from 'vitest'
import { Model, RootModel, t } from '../../index'

const written = (members, input) => RootModel(t.union(members)).parse(input).toJSON()
const marked = (type) => type.encode(() => 'marked')

describe("a union's value is written by the member that it belongs to", () => {
  it('going by its sort', () => {
    expect([1, 'a'].map((input) => written([t.int(), marked(t.string())], input))).toEqual([1, 'marked'])
  })

  it('going by its fields', () => {
    const members = [t.object({ a: t.int() }), t.object({ a: t.int(), b: t.int().exclude(), c: t.int() })]
    expect(written(members, { a: 1, b: 2, c: 3 })).toEqual({ a: 1, c: 3 })
  })

  it('going by its nearest class', () => {
    class Base extends Model({ a: t.int() }) {}
    class Child extends Base.extend({ b: t.int() }) {}
    expect(written([Base, Child], { a: 1, b: 2 })).toEqual({ a: 1, b: 2 })
  })

  it('going by constraints, where nothing else differs', () => {
    expect([7, -7].map((input) => written([t.int({ min: 0 }), marked(t.int())], input))).toEqual([7, 'marked'])
    expect(written([t.bytes({ maxLength: 1 }), t.bytes({ encoding: 'hex' })], 'aabbccddee')).toBe('aabbccddee')
  })

  it('and by t.unknown only if no other takes it', () => {
    const members = [t.unknown(), t.tuple([marked(t.datetime())]), t.object({ a: t.int() })]
    expect([[new Date(0)], { z: 1 }].map((input) => written(members, input))).toEqual([['marked'], { z: 1 }])
  })

  it('even once it breaks a constraint', () => {
    const box = RootModel(t.union([t.object({ pin: t.int({ min: 0 }).exclude() }), t.record(t.int())])).parse({
      pin: 1,
    })
    box.root.pin = -1
    expect(box.toJSON()).toEqual({})
  })

  it('without running a check or a rule again', () => {
    let runs = 0
    const passes = () => ++runs > 0
    const member = t.object({ a: t.int().check(passes) }).rule(passes)
    const box = RootModel(t.union([member, member.nullable()], { mode: 'first' })).parse({ a: 1 })
    expect([box.toJSON(), runs]).toEqual([{ a: 1 }, 2])
  })
})
