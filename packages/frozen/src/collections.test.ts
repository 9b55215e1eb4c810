import { inspect } from 'node:util'
import { equals, Model, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { HashMap, HashSet } from './index'

class Id extends Model({ id: t.int() }, { frozen: true }) {}
const key = (id) => new Id({ id })
const setOf = (...ids) => new HashSet(ids.map(key))
const idsOf = (keys) => [...keys].map(({ id }) => id)

describe.each([
  [HashMap, Map],
  [HashSet, Set],
])('%o', (Hashed, Native) => {
  it('has every member of the native class', () => {
    expect(Reflect.ownKeys(Native.prototype).filter((name) => !(name in Hashed.prototype))).toEqual([])
    expect(String(new Hashed(null))).toBe(`[object ${Hashed.name}]`)
  })

  it('prints under its own name, whatever a bundler calls the class', () => {
    expect(inspect(new (class _Renamed extends Hashed {})())).toBe(`${Hashed.name}(0) {}`)
  })

  it('has iterators like the native ones: iterable, and not closed by a break', () => {
    const iterator = new Hashed([1, 2, 3].map((id) => (Native === Map ? [id, id] : id))).values()
    const [first] = iterator
    expect([first, [...iterator], iterator.next().done]).toEqual([1, [2, 3], true])
  })
})

describe('a HashMap', () => {
  it('finds an equal key, and keeps the first one in its place', () => {
    const first = key(1)
    const map = new HashMap([
      [first, 'a'],
      [key(2), 'b'],
    ]).set(key(1), 'c')
    expect([map.size, map.get(key(1)), map.get(key(3)), [...map.values()]]).toEqual([2, 'c', undefined, ['c', 'b']])
    expect(map.keys().next().value).toBe(first)
  })

  it('tells keys apart by their extras, also those that an option of the parse kept', () => {
    const open = (other) => Id.parse({ id: 1, other }, { extra: 'allow' })
    const map = new HashMap(
      [key(1), open('a'), open('b'), open('a'), open(undefined)].map((each, index) => [each, index]),
    )
    expect([...map.values()]).toEqual([4, 3, 2])
  })

  it('takes primitives as a Map does', () => {
    const pairs = [-0, 0, Number.NaN, Number.NaN, '0', 0n, undefined, null, Symbol('a'), Symbol('a')].map(
      (each, index) => [each, index],
    )
    expect([...new HashMap(pairs)]).toEqual([...new Map(pairs)])
  })

  it('calls forEach as a Map does', () => {
    const map = new HashMap([[1, 'a']])
    const calls = []
    map.forEach(function record(...args) {
      calls.push([this, ...args])
    }, 'self')
    expect(calls).toEqual([['self', 'a', 1, map]])
  })

  it('inserts only what is missing, and groups', () => {
    const map = new HashMap([[key(1), undefined]])
    expect([map.getOrInsert(key(1), 5), map.getOrInsertComputed(key(2), ({ id }) => id * 2)]).toEqual([undefined, 4])
    expect(map.getOrInsertComputed(key(2), expect.unreachable)).toBe(4)
    expect([...HashMap.groupBy('abc', (_, index) => key(index % 2)).values()]).toEqual([['a', 'c'], ['b']])
  })

  it('compares keys by their declared type', () => {
    const link = t.custom({
      from: t.string(),
      is: (value) => value instanceof URL,
      decode: (text) => new URL(text),
      encode: String,
    })
    expect(new HashMap([[new URL('a:b'), 1]], { type: link }).get(new URL('A:b'))).toBe(1)
    const links = new HashSet([new URL('a:b')], { type: link })
    expect(links.union(new Set([new URL('a:b'), new URL('a:c')])).has(new URL('a:c'))).toBe(true)
  })

  it('refuses what is not a pair, and is unchanged by a refused key', () => {
    expect(() => new HashMap(['ab'])).toThrow('A HashMap takes [key, value] pairs.')
    const map = new HashMap()
    expect(() => map.set([], 1)).toThrow('Cannot hash an array')
    expect(map.size).toBe(0)
  })

  it('is printed, written and compared by its entries', () => {
    const map = new HashMap([[key(1), ['a']]])
    expect(inspect(map)).toBe("HashMap(1) { Id { id: 1 } => [ 'a' ] }")
    expect(JSON.stringify(map)).toBe('[[{"id":1},["a"]]]')
    expect([['a'], ['b']].map((value) => equals(map, new HashMap([[key(1), value]])))).toEqual([true, false])
    expect(inspect(map.set(key(1), map))).toContain('[HashMap]')
  })
})

describe('a HashSet', () => {
  it('is printed, written and compared by its members', () => {
    expect(inspect({ ids: setOf(1, 2) })).toBe('{ ids: HashSet(2) { Id { id: 1 }, Id { id: 2 } } }')
    expect(JSON.stringify(setOf(1))).toBe('[{"id":1}]')
    expect([setOf(2, 1), setOf(1), setOf(1, 3)].map((other) => equals(setOf(1, 2), other))).toEqual([
      true,
      false,
      false,
    ])
  })

  it('gives each member twice to entries and forEach', () => {
    const set = new HashSet(['a'])
    const calls = []
    set.forEach((...args) => void calls.push(args))
    expect([[...set.entries()], calls]).toEqual([[['a', 'a']], [['a', 'a', set]]])
  })

  describe.each([
    ['a HashSet', (ids) => setOf(...ids)],
    ['a Set that holds each member twice', (ids) => new Set([...ids, ...ids].map(key))],
    ['a HashMap', (ids) => new HashMap(ids.map((id) => [key(id), id]))],
  ])('with %s', (_, otherOf) => {
    it.each([
      ['union', [4, 2], [1, 2, 3, 4]],
      ['intersection', [3, 4, 5, 2], [2, 3]],
      ['intersection', [3, 2], [3, 2]],
      ['difference', [2, 4], [1, 3]],
      ['symmetricDifference', [4, 2], [1, 3, 4]],
      ['isSubsetOf', [3, 2, 1], true],
      ['isSubsetOf', [4, 2, 1], false],
      ['isSupersetOf', [3, 1], true],
      ['isSupersetOf', [4], false],
      ['isDisjointFrom', [4], true],
      ['isDisjointFrom', [4, 5, 6, 1], false],
    ])('does %s of 1, 2, 3 and %j', (operation, ids, expected) => {
      const set = setOf(1, 2, 3)
      const result = set[operation](otherOf(ids))
      expect(result instanceof HashSet ? idsOf(result) : result).toEqual(expected)
      expect(idsOf(set)).toEqual([1, 2, 3])
    })
  })

  it('refuses an array in a set operation, whose keys are indexes', () => {
    expect(() => setOf(1).union([key(2)])).toThrow('A set operation takes a HashSet, a Set or a Map.')
  })
})
