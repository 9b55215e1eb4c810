import { classify, getOwn, modelOf } from '../def/classify'
import type { Def, ModelDef, Values } from '../def/def'
import { entryOf } from '../def/memoize'
import { equalTo } from '../def/symbols'
import { entryDefs, itemDef, unwrap } from '../def/traverse'
import { fieldsOf } from '../kinds/object/fields'
import { profileOf } from './class-profile'
import { sessionHasher } from './hash'
import { foldWord } from './hash-words'
import { extraKeys, ownValues } from './own-values'
import { customKey, definedKeys } from './typed-value'
import {
  mayReach,
  newRun,
  type Run,
  type ValueVisitor,
  type Visit,
  type VisitBuilder,
  valueVisitor,
} from './value-visitor'

/**
 * Whether two values are equal: models by class and fields, secrets by what they hold, containers by their contents.
 * `0` equals `-0`, and NaN equals itself. A class can decide for itself with an `[equalTo](other)` method.
 *
 * @example
 * equals(new Point({ x: 1 }), Point.parse({ x: '1' })) // true
 */
export function equals(a: unknown, b: unknown): boolean {
  return equalValues(undefined, a, b)
}

/** `equals` for values of a known type, which is how a custom type's `key` is found. */
export function equalValues(declared: Def | undefined, a: unknown, b: unknown, depth = 0): boolean {
  return a === b || comparerOf(declared)(a, b, depth, newRun())
}

/** The comparison of a type's values. */
export const comparerOf: ValueVisitor<boolean> = /* @__PURE__ */ valueVisitor(
  (a, b) => a === b || Object.is(a, b),
  (typed, part) => {
    const compare = comparison(typed, part)
    return (a, b, depth, run) =>
      a === b ||
      (b !== undefined && b !== null && (a[equalTo] ? Object(b) === b && a[equalTo](b) : compare(a, b, depth, run)))
  },
)

function comparison(...[{ sort, def }, part]: Parameters<VisitBuilder<boolean>>): Visit<boolean> {
  const sameProperties = (a: Values, b: Values, keys: string[], others: string[], depth: number, run: Run): boolean =>
    keys.length === others.length && keys.every((key) => part(key)(a[key], getOwn(b, key), depth, run))
  const sameValues: Visit<boolean> = (a, b, depth, run) =>
    sameProperties(a, b, definedKeys(a), definedKeys(b), depth, run)

  switch (sort) {
    case 'model': {
      const fields = fieldsOf(def).stored.map(({ name }) => ({ name, same: part(name) }))
      return (a, b, depth, run) => {
        if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false
        if (def.style.create && Object.getPrototypeOf(a) !== def.class.prototype) {
          // No adapter describes what this subclass adds, so all its data counts.
          if (!sameValues(dataOf(a), dataOf(b), depth, run)) return false
        }
        // Two instances of one class may come from adapters with different fields.
        const other = def.style.create && modelOf(a) === def ? (modelOf(b) as ModelDef) : def
        if (other !== def) return sameValues(ownValues(def, a), ownValues(other, b), depth, run)
        run.work += fields.length
        for (const { name, same } of fields) {
          const left = a[name]
          const right = b[name]
          if (left !== right && !same(left, right, depth, run)) return false
        }
        return sameProperties(a, b, extraKeys(def, a), extraKeys(def, b), depth, run)
      }
    }
    case 'plain':
      return (a, b, depth, run) => classify(b) === sort && sameValues(a, b, depth, run)
    case 'array':
    case 'bytes':
      return (a, b, depth, run) => {
        if (classify(b) !== sort || a.length !== b.length) return false
        run.work += a.length
        for (let index = 0; index < a.length; index++) {
          if (a[index] !== b[index] && !part(index)(a[index], b[index], depth, run)) return false
        }
        return true
      }
    case 'set':
    case 'map': {
      const { key, value = itemDef(def, 0) } = entryDefs(def)
      const sameEntries = entriesComparison(sort === 'map', key, value)
      return (a, b, depth, run) => classify(b) === sort && a.size === b.size && sameEntries(a, b, depth, run)
    }
    case 'date':
      return (a, b) => classify(b) === sort && Object.is(a.getTime(), b.getTime())
    case 'secret':
      return (a, b, depth, run) => classify(b) === sort && part(0)(a.reveal(), b.reveal(), depth, run)
    case 'custom': {
      const same = comparerOf(def.key ? undefined : def.from)
      return (a, b, depth, run) => def.is(b) && same(customKey(def, a), customKey(def, b), depth, run)
    }
    default:
      return () => false
  }
}

function dataOf(instance: object): Values {
  return Object.fromEntries(Object.entries(instance).filter(([, value]) => typeof value !== 'function'))
}

/** Pairs off the entries of two sets or maps. A native one can hold two equal objects, so each is used once. */
function entriesComparison(hasKeys: boolean, keyDef: Def | undefined, itemDef: Def | undefined): Visit<boolean> {
  const [hashKey, hashItem] = [sessionHasher()(keyDef), sessionHasher()(itemDef)]
  const [sameKey, sameItem] = [comparerOf(keyDef), comparerOf(itemDef)]
  return (a, b, depth, run) => {
    const unpaired = new Map<number, unknown[][]>()
    function bucketOf([key, item]: unknown[]): unknown[][] {
      const hash = foldWord(foldWord(hasKeys ? hashKey(key, 0, depth, run) : 0, 0), hashItem(item, 0, depth, run))
      return entryOf(unpaired, hash, () => [])
    }
    for (const entry of b.entries()) bucketOf(entry).push(entry)
    for (const entry of a.entries()) {
      const bucket = bucketOf(entry)
      const index = bucket.findLastIndex(
        ([key, item]) => (!hasKeys || sameKey(entry[0], key, depth, run)) && sameItem(entry[1], item, depth, run),
      )
      if (index === -1) return false
      bucket.splice(index, 1)
    }
    return true
  }
}

// A native Set has a random seed for text, but not for numbers, bigints or text past this length.
const LONGEST_SEEDED_TEXT = 16_383

/** Whether a user's code runs on a finished value of this type, and so may change parts that were hashed before. */
const mayChangeParts = (def: Def): boolean =>
  def.kind === 'after' || (def.kind === 'model' && (!profileOf(def).isInert || def.style.finisher?.(def) !== undefined))

/**
 * Makes a function that says whether a value equals one that it was given before, in constant time on average.
 * The finders of one parse share a `scope`, so that sets within sets are not hashed again at every level.
 */
export function duplicateFinder(def: Def | undefined, scope: { run?: Run } = {}): (value: unknown) => boolean {
  if (!scope.run || ((scope.run.memo || scope.run.fits) && def && mayReach(def, mayChangeParts))) scope.run = newRun()
  const { run } = scope
  const [hash, same] = [sessionHasher()(def), comparerOf(def)]
  const texts = def && unwrap(def).kind === 'string' ? new Set<string>() : undefined
  const buckets = new Map<number, unknown[]>()
  return (value) => {
    if (texts && typeof value === 'string' && value.length <= LONGEST_SEEDED_TEXT) {
      return texts.size === texts.add(value).size
    }
    const key = hash(value, 0, 0, run)
    const bucket = buckets.get(key)
    if (bucket?.some((earlier) => same(earlier, value, 0, run))) return true
    if (bucket) bucket.push(value)
    else buckets.set(key, [value])
    return false
  }
}
