import { copy, dump, equals, Model, RootModel, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { fromJson, pack, toJson, unpack } from '../index'

class Parent extends Model({ a: t.int() }) {}
class Child extends Parent.extend({ b: t.int() }) {}

describe("a child's instance in a union of containers", () => {
  it.each([
    ['array', (type) => t.array(type), (item) => [item]],
    ['set', (type) => t.set(type), (item) => [item]],
    ['tuple', (type) => t.tuple([type]), (item) => [item]],
    ['record', (type) => t.record(type), (item) => ({ k: item })],
    ['map', (type) => t.map(t.int(), type), (item) => ({ 1: item })],
    ['object', (type) => t.object({ k: t.array(type.nullable()) }), (item) => ({ k: [item] })],
  ])('is written and packed whole: %s', (_, around, holding) => {
    for (const members of [
      [Parent, Child],
      [Child, Parent],
    ]) {
      const type = t.union(members.map(around))
      for (const input of [{ a: 1, b: 2 }, { a: 1 }].map(holding)) {
        const value = type.parse(input)
        expect(toJson(value, { type })).toBe(JSON.stringify(input))
        expect(unpack(type, pack(value, { type }))).toEqual(value)
      }
    }
  })
})

describe.each([{ excludeUnset: true }, { excludeDefaults: true }])('under %o', (options) => {
  const pet = (kind) => ({ age: t.int().default(1), kind: t.literal(kind).default(kind) })
  class Cat extends Model(pet('cat')) {}
  class Dog extends Model(pet('dog')) {}

  it.each([{ discriminator: 'kind' }, {}])('a union with %o writes a tag that has a default', (tagging) => {
    const Home = Model({ pets: t.array(t.union([Cat, Dog], tagging)), only: Cat })
    const home = new Home({ pets: [new Cat(), new Dog()], only: {} })
    expect(toJson(home, options)).toBe('{"pets":[{"kind":"cat"},{"kind":"dog"}],"only":{}}')
    expect(dump(home, options).pets).toEqual([{ kind: 'cat' }, { kind: 'dog' }])
  })

  it('the tags of nested unions and of root models are written', () => {
    const Fish = Model({ ...pet('fish'), water: t.literal('salt').default('salt') })
    const Boxed = RootModel(Dog)
    const type = t.array(t.union([Boxed, t.union([Fish], { discriminator: 'water' })], { discriminator: 'kind' }))
    expect(toJson([new Boxed({}), new Fish()], { ...options, type })).toBe(
      '[{"kind":"dog"},{"kind":"fish","water":"salt"}]',
    )
  })
})

it('excludeNull keeps a tag that is null', () => {
  const type = t.union([t.object({ v: t.literal(null) }), t.object({ v: t.literal(2) })], { discriminator: 'v' })
  expect(toJson({ v: null }, { type, excludeNull: true })).toBe('{"v":null}')
})

describe('a recursive union without a tag', () => {
  const child = t.lazy(() => node).optional()
  const node = t.union([t.object({ child, left: t.int() }), t.object({ child, right: t.int().alias('R') })])

  function chain(depth, onRead = () => {}) {
    const below = depth > 1 ? chain(depth - 1, onRead) : undefined
    return Object.defineProperty({ child: below }, 'right', { enumerable: true, get: () => onRead() ?? 1 })
  }

  it.each([
    ['toJson', (value) => toJson(value, { type: node })],
    ['dump', (value) => dump(value, { type: node })],
    ['pack', (value) => pack(value, { type: node })],
  ])('is read by %s a number of times that does not grow with its depth', (_, write) => {
    const readsOfEach = (depth) => {
      let reads = 0
      write(chain(depth, () => void reads++))
      return reads / depth
    }
    expect(readsOfEach(200)).toBeLessThanOrEqual(2 * readsOfEach(2))
  })

  it('finds its members below the usual limit when maxDepth is raised, and says so when it is not', () => {
    expect(toJson(chain(300), { type: node, maxDepth: 400 }).match(/"R"/g)).toHaveLength(300)
    expect(() => toJson(chain(300))).toThrow('raise maxDepth')
  })

  it('is looked at afresh by each call', () => {
    const value = { child: { right: 1 }, right: 1 }
    toJson(value, { type: node })
    Object.assign(value.child, { right: undefined, left: 1 })
    expect(toJson(value, { type: node })).toBe('{"child":{"left":1},"R":1}')
  })
})

describe('a model with computed fields that allows extras', () => {
  class Box extends Model({ side: t.int() }, { extra: 'allow', computed: { area: t.int().alias('AREA') } }) {
    get area() {
      return this.side ** 2
    }
  }
  const box = Box.parse({ side: 2, note: 'x' })

  it('reads its own JSON and dump', () => {
    expect(equals(fromJson(Box, toJson(box)), box)).toBe(true)
    expect(toJson(new Box({ ...dump(box), side: 3 }))).toBe('{"side":3,"note":"x","AREA":9}')
  })

  it('refuses an update of one', () => {
    expect(() => copy(box, { update: { area: 1 } })).toThrow('not allowed')
  })
})
