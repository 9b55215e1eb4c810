import { describe, expect, it } from 'vitest'
import { equals, fieldsSet, Model, Secret, t } from '../index'
import { clone } from './clone'

class Tagged extends Model({ tags: t.array(t.string()), rank: t.int().default(0) }) {}
class Moment extends Date {}

describe('clone', () => {
  it.each([
    ['an array', [[1]], (array) => array[0]],
    ['a plain object', { a: [1] }, (object) => object.a],
    ['a Set', new Set([[1]]), (set) => [...set][0]],
    ["a Map's keys", new Map([[[1], 2]]), (map) => [...map.keys()][0]],
    ["a Map's values", new Map([[1, [2]]]), (map) => map.get(1)],
    ['a secret', new Secret([1]), (secret) => secret.reveal()],
    ['a model', new Tagged({ tags: [] }), (model) => model.tags],
    ['a Date of a subclass', new Moment(5), (date) => date],
    ['a Buffer', Buffer.from([1]), (bytes) => bytes.buffer],
  ])('copies %s all the way down', (_, value, partOf) => {
    const copy = clone(undefined, value)
    expect([equals(copy, value), copy.constructor]).toEqual([true, value.constructor])
    expect(partOf(copy)).not.toBe(partOf(value))
  })

  it('keeps which fields are set, and what is frozen', () => {
    expect([...fieldsSet(clone(undefined, new Tagged({ tags: [] })))]).toEqual(['tags'])
    const copy = clone(undefined, Object.freeze([[]]))
    expect([copy, copy[0]].map(Object.isFrozen)).toEqual([true, false])
  })

  it.each([URL, class Registry extends Map {}, class Tags extends Set {}, class Stack extends Array {}])(
    'shares an instance of %o, which it cannot rebuild',
    (Class) => {
      const value = Class === URL ? new URL('a:b') : new Class()
      expect(clone(undefined, [value])[0]).toBe(value)
    },
  )

  it('copies a large object that has many paths to it once', () => {
    const large = Array(100).fill(0)
    const [first, second] = clone(undefined, [large, large])
    expect([first === second, first === large]).toEqual([true, false])
  })
})
