import { equals, equalTo, Model, t } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../test/random'
import { freeze, HashMap, HashSet, hashCode } from './index'

class Cell extends Model({ row: t.int(), tags: t.set(t.int()) }, { frozen: true }) {}
class Clashing extends Model({ id: t.int() }) {
  [hashCode]() {
    return this.id % 3
  }
}

// Each makes a new object every time, so that nothing is found by identity.
const KEYS = [
  (id) => id,
  (id) => new Cell({ row: id >> 1, tags: [id & 1, 2] }),
  (id) => new Clashing({ id }),
  (id) => freeze([String(id)]),
]

/** What a Map does, by the letter of its specification: deleted entries stay in the list as holes. */
class PlainList {
  entries = []

  find(key) {
    return this.entries.find((entry) => !entry.isDeleted && equals(entry.key, key))
  }

  set(key, value) {
    const entry = this.find(key)
    if (entry) entry.value = value
    else this.entries.push({ key, value })
  }

  delete(key) {
    return Boolean(this.find(key) && Object.assign(this.find(key), { isDeleted: true }))
  }

  clear() {
    for (const entry of this.entries) entry.isDeleted = true
  }

  *[Symbol.iterator]() {
    for (const { key, value, isDeleted } of this.entries) if (!isDeleted) yield [key, value]
  }
}

const WEIGHTS = { set: 12, delete: 6, get: 4, next: 4, iterate: 1, fill: 1, drain: 1 }
const operations = fc.array(
  fc.record({
    name: fc.oneof(
      ...Object.entries(WEIGHTS).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight: 4 * weight })),
      { arbitrary: fc.constant('clear'), weight: 1 },
    ),
    sort: fc.nat(KEYS.length - 1),
    id: fc.nat(20),
  }),
  { minLength: 60, maxLength: 120 },
)

/** Whether two lists hold the very same values. */
const areSame = (left, right) => left.length === right.length && left.every((item, index) => item === right[index])

describe('a HashMap and a HashSet', () => {
  it('do what a plain list with equals does, also while they are being iterated', () => {
    const property = fc.property(operations, (steps) => {
      const [map, set, list] = [new HashMap(), new HashSet(), new PlainList()]
      const iterators = []
      const put = (key, value) => [map.set(key, value), set.add(key), list.set(key, value)]
      const remove = (key) => expect([map.delete(key), set.delete(key)]).toEqual(Array(2).fill(list.delete(key)))

      for (const [turn, { name, sort, id }] of steps.entries()) {
        const key = KEYS[sort](id)
        if (name === 'set') put(key, turn)
        if (name === 'delete') remove(key)
        if (name === 'fill') for (let each = 0; each < id; each++) put(KEYS[sort](each), turn)
        if (name === 'drain') for (const [old] of [...list].slice(id % 3)) remove(old)
        if (name === 'clear') for (const each of [map, set, list]) each.clear()
        if (name === 'iterate') iterators.push([map, set, list].map((each) => each[Symbol.iterator]()))
        if (name === 'get') {
          const entry = list.find(key)
          expect([map.get(key), map.has(key), set.has(key)]).toEqual([entry?.value, !!entry, !!entry])
        }
        for (const trio of name === 'next' ? iterators : []) {
          const [pair, member, expected] = trio.map((iterator) => iterator.next().value)
          expect(areSame([pair?.[0], pair?.[1], member], [expected?.[0], expected?.[1], expected?.[0]])).toBe(true)
        }
        const entries = [...list]
        const keys = entries.map(([each]) => each)
        const agreed = [[...map.keys()], [...set]].every((each) => areSame(each, keys)) && map.size === keys.length
        expect(agreed && set.size === keys.length && entries.every(([each, value]) => map.get(each) === value)).toBe(
          true,
        )
      }
    })
    fc.assert(property, seeded(40))
  })

  it("compare a key about once a look-up, even where a class's hashes differ only in their high bits", () => {
    let comparisons = 0
    const keyOf = (id) => ({
      id,
      [hashCode]: () => id * 2 ** 20,
      [equalTo]: (other) => ++comparisons > 0 && other.id === id,
    })
    const ids = [...Array(4000).keys()]
    const set = new HashSet(ids.map(keyOf))
    expect([ids.every((id) => set.has(keyOf(id))), comparisons]).toEqual([true, ids.length])
  })
})
