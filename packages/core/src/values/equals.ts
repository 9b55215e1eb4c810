import { classify, getOwn, isObject } from '../def/classify'
import type { Def, Values } from '../def/def'
import { equalTo } from '../def/symbols'
import { entryDefs, itemDef } from '../def/traverse'
import { descend } from '../errors/too-deep'
import { fieldsOf } from '../fields/fields'
import { anatomyOf, customKey, definedKeys, propertyDef, secretContent } from './anatomy'
import { hashValue, sessionHashing } from './hash'
import { extraKeys } from './own-values'
import type { Secret } from './secret'

/**
 * Whether two values are equal: models by class and fields, secrets by what they hold, containers by their contents.
 * `0` equals `-0`, and NaN equals itself. A class can decide for itself with an `[equalTo](other)` method.
 */
export function equals(a: unknown, b: unknown): boolean {
  return equalValues(undefined, a, b, 0)
}

/** `equals` for values of a known type, which is how a custom type's `key` is found. */
export function equalValues(declared: Def | undefined, a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  if (equalTo in a) return (a as { [equalTo](other: unknown): boolean })[equalTo](b)
  const { sort, def } = anatomyOf(declared, a)
  if (sort === 'custom')
    return def.is(b) && equalValues(undefined, customKey(def, a), customKey(def, b), descend(depth))
  if (sort === 'model') {
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
    const next = descend(depth)
    for (const { name, def: type } of fieldsOf(def).stored) {
      if (!equalValues(type, (a as Values)[name], (b as Values)[name], next)) return false
    }
    return equalProperties(undefined, a as Values, b as Values, extraKeys(def, a), extraKeys(def, b), depth)
  }
  if (sort !== classify(b)) return false
  switch (sort) {
    case 'plain':
      return equalProperties(def, a as Values, b as Values, definedKeys(a as Values), definedKeys(b as Values), depth)
    case 'array':
    case 'bytes': {
      const [left, right] = [a, b] as [unknown[], unknown[]]
      if (left.length !== right.length) return false
      const next = descend(depth)
      return left.findIndex((item, index) => !equalValues(itemDef(def, index), item, right[index], next)) === -1
    }
    case 'set':
      return sameMembers(itemDef(def, 0), undefined, a as Set<unknown>, b as Set<unknown>, depth)
    case 'map':
      return sameMembers(
        entryDefs(def).key,
        entryDefs(def).value,
        a as Map<unknown, unknown>,
        b as Map<unknown, unknown>,
        depth,
      )
    case 'secret':
      return equalValues(secretContent(def), (a as Secret).reveal(), (b as Secret).reveal(), depth)
    case 'date':
      return Object.is((a as Date).getTime(), (b as Date).getTime())
    default:
      return false
  }
}

function equalProperties(
  def: Def | undefined,
  a: Values,
  b: Values,
  keys: string[],
  others: string[],
  depth: number,
): boolean {
  return (
    keys.length === others.length &&
    keys.every((key) => equalValues(propertyDef(def, key), a[key], getOwn(b, key), descend(depth)))
  )
}

type Collection = ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** Pairs off the entries of two sets or maps. A native one can hold two equal objects, so each is used once. */
function sameMembers(
  key: Def | undefined,
  value: Def | undefined,
  a: Collection,
  b: Collection,
  depth: number,
): boolean {
  if (a.size !== b.size) return false
  const next = descend(depth)
  const isMap = classify(a) === 'map'
  const unpaired = new Map<number, [unknown, unknown][]>()
  for (const entry of b.entries()) bucketOf(unpaired, key, entry[0]).push(entry)
  for (const [ownKey, ownValue] of a.entries()) {
    const bucket = bucketOf(unpaired, key, ownKey)
    const index = bucket.findIndex(
      (other) => equalValues(key, ownKey, other[0], next) && (!isMap || equalValues(value, ownValue, other[1], next)),
    )
    if (index === -1) return false
    bucket.splice(index, 1)
  }
  return true
}

function bucketOf<T>(buckets: Map<number, T[]>, def: Def | undefined, value: unknown): T[] {
  const hash = hashValue(def, value, sessionHashing())
  const bucket = buckets.get(hash) ?? []
  buckets.set(hash, bucket)
  return bucket
}

/** Makes a function that says whether a value equals one that it was given before, in constant time on average. */
export function duplicateFinder(def: Def | undefined): (value: unknown) => boolean {
  const primitives = new Set<unknown>()
  const buckets = new Map<number, unknown[]>()
  return (value) => {
    if (!isObject(value)) return primitives.size === primitives.add(value).size
    const bucket = bucketOf(buckets, def, value)
    if (bucket.some((earlier) => equalValues(def, earlier, value))) return true
    bucket.push(value)
    return false
  }
}
