import {
  type Field,
  fieldsOf,
  isObject,
  type ModelDef,
  memoize,
  modelOf,
  quote,
  type Values,
} from '@modelcast/core/kit'
import type { TupleOf } from './typing/dataclass'

/** The fields that an instance keeps, in the order of its constructor: the positional ones, then the others. */
export const fieldsInOrder: (def: ModelDef) => readonly Field[] = /* @__PURE__ */ memoize((def: ModelDef) => {
  const { stored } = fieldsOf(def)
  const positional = def.style.positional?.(def) ?? []
  const rank = ({ name }: Field): number => (positional.includes(name) ? positional.indexOf(name) : positional.length)
  return stored.toSorted((a, b) => rank(a) - rank(b))
})

/**
 * The values of an instance's fields, in the order of its constructor. What they hold is not copied or converted.
 *
 * @example
 * class Point extends Dataclass({ x: t.int(), y: t.int() }, { positional: ['x', 'y'] }) {}
 * asTuple(new Point(1, 2)) // [1, 2]
 */
export function asTuple<T extends object>(instance: T): TupleOf<T> {
  const def = isObject(instance) ? modelOf(instance) : undefined
  if (!def) {
    const given = isObject(instance) ? quote(instance) : `a ${typeof instance}`
    throw new TypeError(`asTuple takes an instance of a dataclass, a model or an adapted class, not ${given}.`)
  }
  return fieldsInOrder(def).map(({ name }) => (instance as Values)[name]) as TupleOf<T>
}
