import { freeze } from '@modelcast/frozen'
import { pack, unpack } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { copy, dump, Model, t } from '../index'

const fields = { name: t.string(), cents: t.int({ max: 500 }), tags: t.array(t.string()), at: t.datetime() }
const input = () => ({ name: 'a', cents: 1, tags: [], at: new Date(0) })

const after = (config) =>
  class Price extends Model(fields, config) {
    #name = this.name
    constructor(init) {
      super(init)
      this.cents *= 100
      this.tags.push('priced')
      this.at.setTime(this.at.getTime() + 1)
    }
    get privateName() {
      return this.#name
    }
  }
const instead = (config) =>
  class Price extends Model(fields, config) {
    constructor(init) {
      super({ ...init, cents: init.cents * 100, tags: [...init.tags, 'priced'], at: new Date(init.at.getTime() + 1) })
    }
  }
const before = (config) =>
  class Price extends Model(fields, config) {
    constructor(init) {
      init.cents *= 100
      init.tags.push('priced')
      init.at = new Date(init.at.getTime() + 1)
      super(init)
    }
  }

describe.each([
  ['after super', after({})],
  ['after super, under validateAssignment', after({ validateAssignment: true })],
  ['in what it gives super', instead({})],
  ['in what it gives super, when frozen', instead({ frozen: true })],
  ['before super', before({})],
])('a constructor that adjusts its fields %s', (_, Price) => {
  const adjusted = { name: 'a', cents: 100, tags: ['priced'], at: new Date(1) }

  it.each([
    ['copy', (price) => copy(price)],
    ['a deep copy', (price) => copy(price, { deep: true })],
    ['unpack', (price) => unpack(Price, pack(price))],
    ['a frozen model', (price) => new (Model({ price: Price }, { frozen: true }))({ price }).price],
    ["instances: 'copy'", (price) => Model({ price: Price }, { instances: 'copy' }).parse({ price }).price],
  ])('does not do so again in %s', (_, again) => {
    const price = Price.parse(input())
    expect([dump(again(price)), dump(price)]).toEqual([adjusted, adjusted])
  })

  it('adjusts only the fields that an update names', () => {
    const price = Price.parse(input())
    expect(dump(copy(price, { update: { name: 'b' } }))).toEqual({ ...adjusted, name: 'b' })
    expect(dump(copy(price, { update: { cents: 2 } }))).toEqual({ ...adjusted, cents: 200 })
  })
})

it('still sets up the private state of a copy', () => {
  expect(copy(after({}).parse(input()), { update: { name: 'b' } }).privateName).toBe('b')
})

it('does not adjust a field again in freeze, where a change inside a field is an error', () => {
  class Price extends Model({ cents: t.int() }) {
    constructor(init) {
      super(init)
      this.cents *= 100
    }
  }
  expect([freeze(Price.parse({ cents: 1 })).cents, freeze(instead({}).parse(input())).cents]).toEqual([100, 100])
  expect(() => freeze(after({}).parse(input()))).toThrow(TypeError)
})

it('refuses to make a copy that would differ', () => {
  class Fixed extends Model({ cents: t.int() }) {
    constructor(init) {
      super(init)
      this.cents *= 100
      Object.freeze(this)
    }
  }
  expect(() => copy(Fixed.parse({ cents: 1 }))).toThrow('Cannot copy Fixed.cents')
})

it("runs no getter in a field's data", () => {
  class Holder extends Model({ data: t.unknown() }) {
    constructor(init) {
      super(init)
      this.isReady = true
    }
  }
  let reads = 0
  const data = {
    get next() {
      return ++reads
    },
  }
  expect([copy(Holder.parse({ data })).data.next, data.next]).toEqual([1, 2])
})
