import { describe, expect, it } from 'vitest'
import { construct, dump, Model, RootModel, Secret, t, toSnake } from '../index'

class Card extends Model({ lastFour: t.string(), cvc: t.string() }, { aliasGenerator: toSnake }) {}
const card = (lastFour) => new Card({ lastFour, cvc: '000' })

describe('dump', () => {
  it('gives fresh plain objects that hold native values, by field name', () => {
    class Row extends Model({
      at: t.datetime().alias('when'),
      tags: t.set(t.bigint()),
      token: t.secret(),
      card: Card,
    }) {}
    const row = new Row({ at: new Date(0), tags: [1n], token: 'a', card: card('1') })
    const dumped = dump(row)
    expect(dumped).toStrictEqual({
      at: new Date(0),
      tags: new Set([1n]),
      token: new Secret('a'),
      card: { lastFour: '1', cvc: '000' },
    })
    expect(dumped.tags).not.toBe(row.tags)
    expect(dump(row, { byAlias: true, revealSecrets: true })).toMatchObject({
      when: new Date(0),
      token: 'a',
      card: { last_four: '1' },
    })
  })
})

// Each holds a type one level down: the type, an input for it, the key of a selection, and the way back to the part.
const HOLDERS = {
  array: [t.array, (part) => [part], '*', (held) => held[0]],
  tuple: [(type) => t.tuple([type]), (part) => [part], '0', (held) => held[0]],
  set: [t.set, (part) => [part], '*', (held) => [...held][0]],
  map: [(type) => t.map(t.string(), type), (part) => ({ a: part }), 'a', (held) => held.get('a')],
  record: [t.record, (part) => ({ a: part }), '*', (held) => held.a],
  union: [(type) => t.union([t.int(), t.array(type)]), (part) => [part], '-1', (held) => held[0]],
  object: [(type) => t.object({ a: type }), (part) => ({ a: part }), 'a', (held) => held.a],
  'root model': [(type) => RootModel(t.array(type)), (part) => [part], '*', (held) => held[0]],
  'plain object': [t.unknown, (part) => ({ a: part }), 'a', (held) => held.a],
  extra: [() => Model({}, { extra: 'allow' }), (part) => ({ a: part }), 'a', (held) => held.a],
  'computed field': [
    (type) =>
      class extends Model({ source: type.exclude() }, { computed: { a: type } }) {
        get a() {
          return this.source
        }
      },
    (part) => ({ source: part }),
    'a',
    (held) => held.a,
  ],
}

describe.each(Object.entries(HOLDERS))('each option, inside a %s', (_, [hold, wrap, key, reach]) => {
  class Part extends Model({
    someId: t.int().alias('some_id'),
    unset: t.int().default(1),
    same: t.int().default(2),
    none: t.null(),
    token: t.secret(),
    pin: t.int().exclude(),
  }) {}
  const type = hold(Part)
  const value = type.parse(wrap(new Part({ someId: 7, same: 2, none: null, token: 'a', pin: 1 })))
  const dumped = (options) => reach(dump(value, { type, ...options }))

  it.each([
    [{}, ['someId', 'unset', 'same', 'none', 'token']],
    [{ byAlias: true }, ['some_id', 'unset', 'same', 'none', 'token']],
    [{ excludeUnset: true }, ['someId', 'same', 'none', 'token']],
    [{ excludeDefaults: true }, ['someId', 'none', 'token']],
    [{ excludeNull: true }, ['someId', 'unset', 'same', 'token']],
    [{ include: { [key]: ['same', 'pin'] } }, ['same']],
    [{ exclude: { [key]: ['someId'] }, byAlias: true, excludeNull: true, excludeUnset: true }, ['same', 'token']],
    [{ include: { [key]: ['someId', 'same'] }, exclude: { [key]: { same: true } } }, ['someId']],
  ])('holds: %j', (options, keys) => {
    expect(Object.keys(dumped(options))).toEqual(keys)
  })

  it('reveals a secret only on request', () => {
    expect(dumped({}).token).toBeInstanceOf(Secret)
    expect(dumped({ revealSecrets: true }).token).toBe('a')
  })
})

describe('selections', () => {
  const cards = ['1', '2', '3'].map(card)

  it('keep the first and last of a list, and hide one field of every item', () => {
    expect(dump(cards, { include: [0, -1], exclude: { '*': ['cvc'] } })).toEqual([{ lastFour: '1' }, { lastFour: '3' }])
    expect(dump(cards, { exclude: { '*': { cvc: true }, '-1': true } })).toEqual([{ lastFour: '1' }, { lastFour: '2' }])
  })

  it("add a field's excludes to the call's, and intersect their includes", () => {
    class Wallet extends Model({
      cards: t
        .array(Card)
        .exclude({ '*': ['cvc'] })
        .include([0, 1]),
    }) {}
    const wallet = new Wallet({ cards })
    expect(dump(wallet, { exclude: { cards: [0] } })).toEqual({ cards: [{ lastFour: '2' }] })
    expect(dump(wallet, { include: { cards: { 1: ['cvc', 'lastFour'], 2: true } } })).toEqual({
      cards: [{ lastFour: '2' }],
    })
  })

  it('hold on either side of .encode', () => {
    const same = (value) => value
    class Two extends Model({ a: Card.exclude(['cvc']).encode(same), b: Card.encode(same).exclude(['cvc']) }) {}
    expect(JSON.stringify(new Two({ a: cards[0], b: cards[0] }))).toBe('{"a":{"last_four":"1"},"b":{"last_four":"1"}}')
  })
})

describe("a subclass's instance in a field of the base type", () => {
  it.each([{}, { extra: 'allow' }])("shows only the base's fields under the config %j", (config) => {
    class User extends Model({ name: t.string() }, config) {}
    class Admin extends User.extend({ password: t.string() }) {}
    const team = new (Model({ lead: User }))({ lead: new Admin({ name: 'a', password: 'b' }) })
    expect(JSON.stringify(team)).toBe('{"lead":{"name":"a"}}')
    expect(dump(team, { subclassFields: true })).toEqual({ lead: { name: 'a', password: 'b' } })
    expect(dump(team.lead, { type: User })).toEqual({ name: 'a' })
  })

  it('keeps back what the subclass excludes', () => {
    class User extends Model({ email: t.string(), card: Card }) {}
    class Shy extends User.extend({ email: t.string().exclude(), card: Card.exclude(['cvc']) }) {}
    expect(dump(new Shy({ email: 'a', card: card('1') }), { type: User })).toEqual({ card: { lastFour: '1' } })
  })
})

describe('a value of the wrong type', () => {
  it('is still masked, and shows only the declared fields', () => {
    class Login extends Model({ token: t.secret(), card: Card }) {}
    const login = construct(Login, { token: 'hunter2', card: { lastFour: '1', number: '4111' } })
    expect(JSON.stringify(login)).toBe('{"token":"**********","card":{"last_four":"1"}}')
  })
})

describe('excludeDefaults', () => {
  it('calls no factory, and so keeps what was supplied in place of one', () => {
    let last = 0
    class Ticket extends Model({ id: t.int().default(() => ++last) }) {}
    const tickets = [new Ticket({}), new Ticket({ id: 2 })]
    expect([dump(tickets, { excludeDefaults: true }), last]).toEqual([[{}, { id: 2 }], 1])
  })
})
