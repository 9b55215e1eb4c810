import { toJson, toJsonValue } from '@modelcast/json'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { dump, Model, t, toSnake } from '../index'
import { Slot } from '../kinds/object/slot'
import { observeCode } from './compile'

afterEach(() => {
  observeCode()
  vi.restoreAllMocks()
})

const fields = {
  sku: t.string(),
  unitPrice: t.number(),
  tags: t.array(t.string()),
  note: t.string().nullable().default(null),
}
const input = { sku: 'a', unitPrice: 1.5, tags: ['b'] }
const isPriced = ({ unitPrice }) => unitPrice > 0

function withPrivate(Base) {
  return class Item extends Base {
    #views = 0
    view() {
      return ++this.#views
    }
  }
}

/** How often the general ways are taken by an action, once it has run before. */
function slowCallsOf(action) {
  action()
  action()
  const spies = {
    slots: vi.spyOn(Slot.prototype, 'run'),
    keys: vi.spyOn(Object, 'keys'),
    assign: vi.spyOn(Object, 'assign'),
    construct: vi.spyOn(Reflect, 'construct'),
  }
  action()
  const calls = Object.entries(spies).map(([name, spy]) => [name, spy.mock.calls.length])
  vi.restoreAllMocks()
  return calls.filter(([, count]) => count > 0)
}

describe('a valid input meets only generated code', () => {
  it.each([
    ['a plain model', Model(fields)],
    ["extra: 'forbid'", Model(fields, { extra: 'forbid' })],
    ["extra: 'allow'", Model(fields, { extra: 'allow' })],
    ['a rule', Model(fields).rule(['unitPrice'], isPriced)],
    ['frozen', Model(fields, { frozen: true })],
    ['prepare', Model(fields, { prepare: (given) => given })],
    ['t.object', t.object(fields, { extra: 'forbid', frozen: true }).rule(isPriced)],
    ['a #private member', withPrivate(Model(fields))],
    [
      'a class field and a constructor',
      class extends Model(fields) {
        isSelected = false
        constructor(init) {
          super(init)
          this.unitPrice *= 100
        }
      },
    ],
    [
      'a tagged union',
      t.union([Model({ ...fields, sku: t.literal('a') }), Model({ sku: t.literal('b') })], { discriminator: 'sku' }),
    ],
  ])('with %s', (_, Item) => {
    const Order = Model({ items: t.array(Item) })
    expect(slowCallsOf(() => Order.parse({ items: [input] }))).toEqual([])
    expect(slowCallsOf(() => new Order({ items: [input] }))).toEqual([])
  })

  it('with all of them and aliases at once', () => {
    const Item = withPrivate(Model(fields, { extra: 'forbid', frozen: true, aliasGenerator: toSnake }).rule(isPriced))
    expect(slowCallsOf(() => Item.parse({ sku: 'a', unit_price: 1, tags: [] }))).toEqual([])
  })

  it('which is what these counts can tell', () => {
    const Item = Model(fields, { extra: 'forbid' })
    expect(slowCallsOf(() => Item.safeParse({ ...input, stray: 1 }))).toContainEqual(['keys', 1])
  })
})

it.each([
  ['check', (spy) => t.int().check(spy)],
  ['transform', (spy) => t.int().transform(spy, t.boolean())],
])('generated code calls the function of a %s', (name, declare) => {
  let caller = ''
  const type = declare(() => {
    caller = new Error().stack.split('\n')[2]
    return true
  })
  type.parse(1)
  expect(caller).toContain(`modelcast/${name}-`)
})

it('a plan has only the steps that its model needs', () => {
  const sourceOf = (type) => {
    const sources = []
    observeCode((_, source) => sources.push(source))
    type.parse({ n: 1 })
    return sources.join()
  }
  const marks = /for \(const key in input\)|outcome|Object\.freeze/g
  expect(sourceOf(Model({ n: t.int() })).match(marks)).toBeNull()
  const full = sourceOf(Model({ n: t.int() }, { extra: 'forbid', frozen: true }).rule(() => true))
  expect(new Set(full.match(marks)).size).toBe(3)
})

describe('a field is read by generated code', () => {
  const OPTIONS = [
    undefined,
    { byAlias: true },
    { byAlias: false },
    { excludeNull: true },
    { excludeUnset: true },
    { context: 1 },
  ]

  /** The generated file from which an action reads a nested field. */
  function readerOf(action) {
    class Item extends Model(fields) {}
    const order = Model({ items: t.array(Item) }).parse({ items: [input] })
    let caller = ''
    Object.defineProperty(order.items[0], 'sku', {
      get() {
        caller = new Error().stack.split('\n')[2]
        return 'a'
      },
    })
    action(order)
    return /modelcast\/(\w+)-\d+\.js/.exec(caller)?.[1]
  }

  it('in JSON.stringify', () => {
    expect(readerOf(JSON.stringify)).toBe('dump_Item')
  })

  it.each(OPTIONS)('in dump, toJsonValue and toJson with %o', (options) => {
    const readers = [dump, toJsonValue, toJson].map((write) => readerOf((order) => write(order, options)))
    expect(readers).toEqual(['dump_Item', 'dump_Item', 'write_Item'])
  })

  it('but not under a selection, which only the walker knows', () => {
    expect(readerOf((order) => dump(order, { exclude: { items: { '*': ['tags'] } } }))).toBeUndefined()
  })
})
