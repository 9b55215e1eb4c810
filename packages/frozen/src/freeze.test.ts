import { copy, equals, fieldsSet, Model, Secret, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { freeze, HashMap, HashSet, hash } from './index'

class Address extends Model({ lines: t.array(t.string()), floor: t.int().default(0) }) {}

const link = t.custom({
  from: t.string(),
  is: (value) => value instanceof URL,
  decode: (text) => new URL(text),
  encode: String,
  copy: (url) => new URL(url),
})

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
    const url = new URL('a:b')
    expect(freeze([url])[0]).toBe(url)
    expect(freeze([url], { type: t.array(link) })[0]).not.toBe(url)
  })

  it.each([false, true])('locks a URL, so that a HashSet keeps its model (frozen: %s)', (frozen) => {
    const page = new (Model({ link }, { frozen }))({ link: 'https://example.com/?a=1' })
    const locked = freeze(page)
    const pages = new HashSet([locked])
    for (const name of ['href', 'protocol', 'username', 'host', 'port', 'pathname', 'search', 'hash']) {
      expect(() => Object.assign(locked.link, { [name]: 'b:1' })).toThrow('Cannot change a value that freeze() made.')
    }
    for (const name of ['append', 'delete', 'set', 'sort']) {
      expect(() => locked.link.searchParams[name]('a', '2')).toThrow('Cannot change a value that freeze() made.')
    }
    expect([locked.link.href, locked.link.searchParams.get('a')]).toEqual(['https://example.com/?a=1', '1'])
    expect([pages.has(locked), equals(locked, page)]).toEqual([true, true])
    page.link.hash = 'top'
    expect(locked.link.hash).toBe('')
  })

  it('copies and locks a HashMap and a HashSet, with the type of their keys', () => {
    const url = new URL('a:b')
    const [map, set] = [new HashMap([[url, [1]]], { type: link }), new HashSet([url], { type: link })]
    const [frozenMap, frozenSet] = freeze([map, set])
    expect([equals(frozenMap, map), equals(frozenSet, set)]).toEqual([true, true])
    map.get(url).push(2)
    set.clear()
    expect([frozenMap.get(new URL('a:b')), frozenSet.has(new URL('a:b'))]).toEqual([[1], true])
    for (const change of [() => frozenMap.set(url, []), () => frozenMap.get(url).push(2), () => frozenSet.clear()]) {
      expect(change).toThrow(TypeError)
    }
    expect(() => freeze(map.set(url, map))).toThrow('refers to itself')
  })

  it('shares a HashSet with no deep copy and no frozen model', () => {
    const tags = new HashSet(['a'])
    const fields = { tags: t.instanceOf(HashSet) }
    const holders = [
      copy(new (Model(fields))({ tags }), { deep: true }),
      new (Model(fields, { frozen: true }))({ tags }),
    ]
    tags.add('b')
    expect(holders.map((holder) => [...holder.tags])).toEqual([['a'], ['a']])
  })

  it('keeps __proto__ as an own key, and refuses a cycle', () => {
    expect(Object.keys(freeze(JSON.parse('{"__proto__": 1}')))).toEqual(['__proto__'])
    const cycle = {}
    cycle.self = cycle
    expect(() => freeze(cycle)).toThrow('refers to itself')
  })
})
