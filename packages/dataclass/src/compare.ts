import {
  classify,
  concreteFor,
  type Def,
  descend,
  equalValues,
  isObject,
  itemDef,
  type ModelDef,
  modelOf,
  quote,
  type Values,
} from '@modelcast/core/kit'
import { fieldsInOrder } from './as-tuple'
import { optionsOf } from './options'
import type { Ordered } from './typing/dataclass'

/**
 * Orders two instances of one dataclass that has `order: true`, field by field in the order of its constructor.
 * It gives -1, 0 or 1, so `points.sort(compare)` works.
 *
 * @example
 * class Point extends Dataclass({ x: t.int(), y: t.int() }, { positional: ['x', 'y'], order: true }) {}
 * const points = [new Point(2, 0), new Point(1, 5)]
 * points.sort(compare).map(asTuple) // [[1, 5], [2, 0]]
 */
export function compare<T extends Ordered>(a: T, b: T): -1 | 0 | 1 {
  const def = isObject(a) ? modelOf(a) : undefined
  if (!def || !optionsOf(def).order) {
    const advice = def ? `Declare ${def.name} with Dataclass and { order: true }.` : `It was given ${sortOf(a)}.`
    throw new TypeError(`compare takes instances of an ordered dataclass. ${advice}`)
  }
  if (!isObject(b) || modelOf(b) !== def) {
    throw new TypeError(`compare takes two instances of one class, not ${sortOf(a)} and ${sortOf(b)}.`)
  }
  return orderOfInstances(def, a, b, 0) as -1 | 0 | 1
}

/** Names a value without showing it. */
function sortOf(value: unknown): string {
  if (value === undefined || value === null) return String(value)
  return classify(value) === 'date' ? 'a Date' : isObject(value) ? quote(value) : `a ${typeof value}`
}

function orderOfInstances(def: ModelDef, a: object, b: object, depth: number): number {
  for (const { name, def: type } of fieldsInOrder(def)) {
    const [left, right] = [(a as Values)[name], (b as Values)[name]]
    const order = orderOf(type, left, right, descend(depth))
    if (order === undefined) {
      throw new TypeError(
        `${def.name}.${name}: cannot order ${sortOf(left)} and ${sortOf(right)}. Sort with your own function, or put a field before it that decides.`,
      )
    }
    if (order !== 0) return order
  }
  return 0
}

/** Undefined for values that differ but have no order. */
function orderOf(declared: Def | undefined, a: unknown, b: unknown, depth: number): number | undefined {
  if (a === b) return 0
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1
  if (a === null || b === null) return a === null ? -1 : 1
  const sort = classify(a)
  const def = concreteFor(declared, a)
  if (def?.kind === 'custom' && def.key && equalValues(declared, a, b, depth)) return 0
  if (sort === classify(b) || (isNumeric(a) && isNumeric(b))) {
    if (isNumeric(a) || sort === 'string' || sort === 'boolean') return orderOfScalars(a as number, b as number)
    if (sort === 'date') return orderOfScalars(Number(a), Number(b))
    if (sort === 'array' || sort === 'bytes') return orderOfItems(def, a as unknown[], b as unknown[], descend(depth))
    const own = sort === 'model' ? (modelOf(a as object) as ModelDef) : undefined
    if (own && optionsOf(own).order && modelOf(b as object) === own) {
      return orderOfInstances(own, a as object, b as object, depth)
    }
    const order = orderByClass(a as Comparable, b as Comparable)
    if (order !== undefined) return order
  }
  return equalValues(declared, a, b, depth) ? 0 : undefined
}

const isNumeric = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint'

/** NaN comes last, so that sorting is consistent. */
function orderOfScalars(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b))
}

function orderOfItems(def: Def | undefined, a: unknown[], b: unknown[], depth: number): number | undefined {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = orderOf(itemDef(def, index), a[index], b[index], depth)
    if (order !== 0) return order
  }
  return Math.sign(a.length - b.length)
}

interface Comparable {
  readonly constructor?: { compare?(a: unknown, b: unknown): number }
  cmp?(other: unknown): number
}

/** Temporal's classes have a static `compare`, and the decimal libraries a `cmp` method. */
function orderByClass(a: Comparable, b: Comparable): number | undefined {
  if (classify(a) === 'plain' || a.constructor !== b.constructor) return undefined
  if (typeof a.constructor?.compare === 'function') return orderOfScalars(a.constructor.compare(a, b), 0)
  return typeof a.cmp === 'function' ? orderOfScalars(a.cmp(b), 0) : undefined
}
