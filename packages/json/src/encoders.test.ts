import { DefinitionError, Model, SerializationError, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { encoder, encoders, toJson, toJsonValue } from './index'

class Money {
  constructor(readonly cents) {}
}
class Euros extends Money {}
class Coins extends Euros {}
class Moment extends Date {}

const label = (Class, text) => encoder(Class, () => text)
const at = new Date(0)

describe('an encoder', () => {
  it('serves subclasses, and the nearest class wins whatever the order', () => {
    const values = [new Money(1), new Euros(1), new Coins(1), new Moment(5)]
    const list = [label(Money, 'money'), label(Euros, 'euros'), encoder(Date, (date) => date.getTime())]
    for (const ordered of [list, list.toReversed()]) {
      expect(toJsonValue(values, { encoders: encoders(...ordered) })).toEqual(['money', 'euros', 'euros', 5])
    }
  })

  it('reaches every container, extras and computed fields', () => {
    const date = t.datetime()
    class All extends Model(
      {
        list: t.array(date),
        pair: t.tuple([date]),
        set: t.set(date),
        map: t.map(date, date),
        record: t.record(date),
        either: t.union([t.int(), date]),
        any: t.unknown(),
        text: t.json(date),
      },
      { encoders: encoders(label(Date, 'D')), extra: 'allow', computed: { now: date } },
    ) {
      get now() {
        return at
      }
    }
    const all = new All({
      list: [at],
      pair: [at],
      set: [at],
      map: new Map([[at, at]]),
      record: { a: at },
      either: at,
      any: { a: [at] },
      text: at,
      more: at,
    })
    const expected = {
      list: ['D'],
      pair: ['D'],
      set: ['D'],
      map: { D: 'D' },
      record: { a: 'D' },
      either: 'D',
      any: { a: ['D'] },
      text: '"D"',
      more: 'D',
      now: 'D',
    }
    expect(toJson(all)).toBe(JSON.stringify(expected))
    expect(JSON.stringify(all)).toBe(JSON.stringify(expected))
  })

  it('serves primitives by their constructor, and is not given its own result', () => {
    const chosen = encoders(
      encoder(BigInt, Number),
      encoder(String, (text) => `${text}!`),
      encoder(Date, (date) => new Date(+date + 1000)),
    )
    expect(toJsonValue([1n, 'a', at], { encoders: chosen })).toEqual([1, 'a!', '1970-01-01T00:00:01.000Z'])
  })

  it('gets the context, and can refuse with the path', () => {
    const chosen = encoders(
      encoder(Money, (money, ctx) => (money.cents < 0 ? ctx.fail('no debts.') : ctx.context + money.cents)),
    )
    expect(toJsonValue(new Money(1), { encoders: chosen, context: '€' })).toBe('€1')
    expect(() => toJson({ due: [new Money(-1)] }, { encoders: chosen })).toThrow('due[0]: no debts.')
  })

  it('is refused when it is declared wrongly', () => {
    expect(() => encoder(undefined, String)).toThrow(DefinitionError)
    expect(() => encoders([label(Date, '')])).toThrow(DefinitionError)
    expect(() => toJson(at, { encoders: encoders(label(() => undefined, '')) })).toThrow('must return a class')
  })
})

describe('the levels', () => {
  class Plain extends Model({ at: t.datetime() }) {}
  class Inner extends Plain.extend({ price: t.instanceOf(Money) }, { encoders: encoders(label(Date, 'inner')) }) {}
  class Outer extends Plain.extend(
    { inner: Inner, plain: Plain, own: t.datetime().encode(() => 'field') },
    { encoders: encoders(label(Date, 'outer'), label(Moment, 'outer moment'), label(Money, 'outer money')) },
  ) {}
  const init = { at, inner: { at: new Moment(0), price: new Money(1) }, plain: { at }, own: at }

  it('go from the owner outwards, and a nearer level beats a nearer class', () => {
    expect(toJsonValue(new Outer(init))).toEqual({
      at: 'outer',
      inner: { at: 'inner', price: 'outer money' },
      plain: { at: 'outer' },
      own: 'field',
    })
  })

  it('leave a nested model its own encoder inside a parent that has none', () => {
    class Stamp extends Plain.extend({}, { encoders: encoders(label(Date, 'stamp')) }) {}
    class Letter extends Plain.extend({ stamp: Stamp }) {}
    expect(toJson(new Letter({ at, stamp: { at } }))).toBe('{"at":"1970-01-01T00:00:00.000Z","stamp":{"at":"stamp"}}')
  })

  it("let a child inherit its parent's encoders and override one, without changing the parent", () => {
    class Child extends Outer.extend({}, { encoders: encoders(label(Date, 'child')) }) {}
    expect(toJsonValue(new Child(init))).toMatchObject({ at: 'child', inner: { price: 'outer money' } })
    expect(toJsonValue(new Outer(init)).at).toBe('outer')
  })

  it("put the call above every model, and below a field's own form", () => {
    expect(toJsonValue(new Outer(init), { encoders: encoders(label(Date, 'call')) })).toEqual({
      at: 'call',
      inner: { at: 'call', price: 'outer money' },
      plain: { at: 'call' },
      own: 'field',
    })
  })

  it("end with the built-in form, the value's toJSON, the fallback, and an error", () => {
    const moment = Object.assign(new Moment(0), { toJSON: () => 'own' })
    const fallback = (value) => value.cents
    expect(toJsonValue([moment, new URL('https://a.example'), new Money(3)], { fallback })).toEqual([
      at.toJSON(),
      'https://a.example/',
      3,
    ])
    expect(() => toJson({ prices: [new Money(3)] })).toThrow(
      expect.objectContaining({ name: 'SerializationError', path: ['prices', 0] }),
    )
  })
})

describe('a model that writes others as ids', () => {
  class User extends Model(
    { id: t.int(), friends: t.array(t.lazy(() => User)).default([]) },
    {
      encoders: encoders(
        encoder(
          () => User,
          (user) => user.id,
        ),
      ),
    },
  ) {}

  it('is written whole itself, even in a cycle', () => {
    const [one, two] = [new User({ id: 1 }), new User({ id: 2 })]
    one.friends.push(two, one)
    expect(toJson(one)).toBe('{"id":1,"friends":[2,1]}')
    expect(toJson([one, two])).toBe('[{"id":1,"friends":[2,1]},{"id":2,"friends":[]}]')
  })

  it('cannot loop through two encoders', () => {
    const chosen = encoders(
      encoder(Money, () => at),
      encoder(Date, () => new Money(1)),
    )
    expect(() => toJson(at, { encoders: chosen })).toThrow(SerializationError)
  })
})
