import { describe, expect, it } from 'vitest'
import { Model, t } from '../../index'

const CATCH_ALLS = { record: t.record(t.unknown()), unknown: t.unknown(), map: t.map(t.string(), t.unknown()) }

describe.each(Object.entries(CATCH_ALLS))('beside a catch-all %s', (_, catchAll) => {
  it.each([
    ['an enum', t.enum(['done']), 'done'],
    ['a number', t.number(), 1],
    ['a datetime', t.datetime(), '2032-06-21T12:00:00Z'],
    ['a UUID', t.uuid(), '6f1c2b9e-3d4a-4b7c-9e8f-0a1b2c3d4e5f'],
    ['a bigint', t.bigint(), '5'],
    ['bytes', t.bytes(), 'aGk='],
    ['a tuple', t.tuple([t.int()]), [1]],
    ['a set', t.set(t.int()), [1]],
    ['a map', t.map(t.int(), t.int()), { 1: 1 }],
    ['a secret', t.secret(), 'hunter2'],
    ['an object that ignores its input', t.object({}), { a: 1 }],
  ])('a model takes its own JSON form of %s', (_, type, value) => {
    const Job = Model({ value: type })
    expect(t.union([Job, catchAll]).parse({ value })).toBeInstanceOf(Job)
    expect(t.union([t.array(Job), t.array(catchAll)]).parse([{ value }])[0]).toBeInstanceOf(Job)
  })

  it('a model gives way if it would read none of the keys', () => {
    const Options = Model({ a: t.int().optional(), b: t.int().default(1) })
    const either = t.union([Options, catchAll])
    expect(either.parse({ x: 1 })).toEqual(catchAll.parse({ x: 1 }))
    expect(t.union([t.array(Options), t.array(catchAll)]).parse([{ x: 1 }])).toEqual([catchAll.parse({ x: 1 })])
    for (const input of [{}, { a: 1, x: 1 }]) expect(either.parse(input)).toBeInstanceOf(Options)
  })
})

describe('a smart union', () => {
  it('prefers a record that converts a key to a model that drops it', () => {
    expect(t.union([t.object({ a: t.int().optional() }), t.record(t.int())]).parse({ x: '1' })).toEqual({ x: 1 })
  })

  it('still prefers a record to a model that has to coerce', () => {
    expect(t.union([Model({ n: t.int() }), t.record(t.string())]).parse({ n: '1' })).toEqual({ n: '1' })
  })

  it('rates an enum as it does a literal', () => {
    const Job = Model({ state: t.enum(['done']) })
    expect(t.union([Job, Model({ state: t.string() })]).parse({ state: 'done' })).toBeInstanceOf(Job)
  })
})
