import { construct, copy, equals } from '@modelcast/core'
import { classify } from '@modelcast/core/kit'
import { pack, unpack } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { randomModel, seeded } from '../../../test/random'
import { freeze, HashSet, hash } from './index'

/** An equal value that is laid out differently: its sets, maps and keys are reversed, and its zeros negated. */
function rearranged(value) {
  const entries = (pairs) => [...pairs].reverse().map(([key, item]) => [key, rearranged(item)])
  switch (classify(value)) {
    case 'model':
      return construct(value.constructor, Object.fromEntries(entries(Object.entries(value))))
    case 'plain':
      return Object.fromEntries(entries(Object.entries(value)))
    case 'map':
      return new Map(entries(value))
    case 'set':
      return new Set([...value].reverse().map(rearranged))
    case 'array':
      return value.map(rearranged)
    default:
      return value === 0 ? -0 : value
  }
}

const instancesOf = (features) =>
  randomModel(features).chain((random) =>
    fc.tuple(fc.constant(random), fc.array(arbitrary(random.type), { minLength: 4, maxLength: 4 })),
  )

describe('instances of random models', () => {
  it.each([
    ['frozen', { frozen: true }, (value) => value],
    ['frozen by freeze', {}, freeze],
  ])('have equal hashes when they are equal, and mostly not otherwise: %s', (_, features, fixed) => {
    let pairs = 0
    let collisions = 0
    const property = fc.property(instancesOf(features), ([{ type }, instances]) => {
      const keys = instances.map((instance) => fixed(instance))
      const set = new HashSet(keys)
      for (const [index, instance] of instances.entries()) {
        for (const counterpart of [
          copy(instance, { deep: true }),
          unpack(type, pack(instance)),
          rearranged(instance),
        ]) {
          const key = fixed(counterpart)
          expect([equals(key, instance), equals(instance, key), set.has(key)]).toEqual([true, true, true])
          expect(hash(key)).toBe(hash(keys[index]))
        }
        for (const other of keys.slice(0, index)) {
          const agree = hash(other) === hash(keys[index])
          if (equals(other, instance)) expect(agree).toBe(true)
          else [pairs, collisions] = [pairs + 1, collisions + agree]
        }
      }
    })
    fc.assert(property, seeded(40))
    expect(collisions).toBeLessThan(pairs / 100)
  })
})
