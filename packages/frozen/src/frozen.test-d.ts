import { Model, type ReadonlyDate, t } from '@modelcast/core'
import { describe, expectTypeOf, it } from 'vitest'
import { freeze, HashMap, HashSet, hash, hashCode } from './index'

class Point extends Model({ x: t.number() }, { frozen: true }) {}

describe('freeze', () => {
  it('makes data read-only all the way down, and leaves a model its class', () => {
    expectTypeOf(freeze({ list: [1], at: new Date(), tags: new Set(['a']) })).toEqualTypeOf<{
      readonly list: readonly number[]
      readonly at: ReadonlyDate
      readonly tags: ReadonlySet<string>
    }>()
    expectTypeOf([new Point({ x: 1 })].map(freeze)).toEqualTypeOf<Point[]>()
  })
})

describe('hash', () => {
  it('takes any value, and a class may define its own', () => {
    class Row extends Model({ id: t.int() }) {
      [hashCode](): number {
        return this.id
      }
    }
    expectTypeOf([new Row({ id: 1 })].map(hash)).toEqualTypeOf<number[]>()
    // @ts-expect-error not a type
    hash(1, { type: Number })
  })
})

describe('the collections', () => {
  const map = new HashMap([[new Point({ x: 1 }), 'a']])
  const set = new HashSet([new Point({ x: 1 })])

  it('infer their keys and values', () => {
    expectTypeOf(map).toEqualTypeOf<HashMap<Point, string>>()
    expectTypeOf(map.get(new Point({ x: 1 }))).toEqualTypeOf<string | undefined>()
    expectTypeOf(set.union(new Set(['a']))).toEqualTypeOf<HashSet<Point | string>>()
    expectTypeOf(HashMap.groupBy([1], (x) => new Point({ x }))).toEqualTypeOf<HashMap<Point, number[]>>()
    // @ts-expect-error not a Point
    map.get({ x: 1 })
  })

  it('go wherever a Map or a Set is expected', () => {
    expectTypeOf(map).toExtend<Map<Point, string>>()
    expectTypeOf(set).toExtend<Set<Point>>()
  })
})
