import { copy, equals, fieldsSet, Model, Secret, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { freeze, hash } from './index'

class Address extends Model({ lines: t.array(t.string()), floor: t.int().default(0) }) {}

describe('freeze', () => {
  it('gives an equal copy that is frozen all the way down, and leaves the original alone', () => {
    const original = { home: new Address({ lines: ['a'] }), key: new Secret([1]), list: [{}] }
    const frozen = freeze(original)
    const partsOf = (value) => [value, value.home, value.home.lines, value.key.reveal(), value.list, value.list[0]]
    expect(partsOf(frozen).map(Object.isFrozen)).not.toContain(false)
    expect(partsOf(original).map(Object.isFrozen)).not.toContain(true)
    expect([equals(frozen, original), frozen.home instanceof Address]).toEqual([true, true])
    expect([...fieldsSet(frozen.home)]).toEqual(['lines'])
  })

  it.each([
    [new Date(5), (date) => date.setUTCFullYear(2032)],
    [new Set([1]), (set) => set.add(2)],
    [new Map([[1, 2]]), (map) => map.clear()],
    [Uint8Array.of(1), (bytes) => bytes.fill(2)],
  ])('makes the methods that would change %o throw, inside a frozen model too', (value, change) => {
    const Holder = Model({ value: t.unknown() }, { frozen: true })
    for (const frozen of [freeze(value), freeze(new Holder({ value })).value]) {
      expect(() => change(frozen)).toThrow('Cannot change a value that freeze() made.')
      expect(frozen).toStrictEqual(value)
      expect(hash(frozen)).toBe(hash(freeze(value)))
    }
  })

  it('stops assignment to a model that validates it', () => {
    const frozen = freeze(new (Model({ id: t.int() }, { validateAssignment: true }))({ id: 1 }))
    expect(() => Object.assign(frozen, { id: 2 })).toThrow(TypeError)
    expect(frozen.id).toBe(1)
  })

  it('makes a frozen model that holds an unfrozen one hashable', () => {
    const person = new (Model({ home: Address }, { frozen: true }))({ home: { lines: [] } })
    expect(() => hash(person)).toThrow('not frozen')
    expect(hash(freeze(person))).toBe(hash(freeze(copy(person))))
  })

  it('copies a custom value by its type, and shares what it does not know', () => {
    const link = t.custom({
      from: t.string(),
      is: (value) => value instanceof URL,
      decode: (text) => new URL(text),
      encode: String,
      copy: (url) => new URL(url),
    })
    const url = new URL('a:b')
    expect(freeze([url])[0]).toBe(url)
    expect(freeze([url], { type: t.array(link) })[0]).not.toBe(url)
  })

  it('keeps __proto__ as an own key, and refuses a cycle', () => {
    expect(Object.keys(freeze(JSON.parse('{"__proto__": 1}')))).toEqual(['__proto__'])
    const cycle = {}
    cycle.self = cycle
    expect(() => freeze(cycle)).toThrow('refers to itself')
  })
})
