import { defOf } from '../declare/def-of'
import { TypeObject } from '../declare/type'
import type { Def } from '../def/def'
import { addParts, type Parts } from '../engine/parts'

/** Any function, until the declaration that it is assigned to gives it a signature. */
// biome-ignore lint/suspicious/noExplicitAny: each export of `mini` declares its own static type
type Unsigned = (...args: any[]) => any

/** A function that first puts in the parts of the engine which its result needs. */
export function bringing(fn: (...args: never) => unknown, ...needed: Partial<Parts>[]): Unsigned {
  return (...args) => {
    addParts(...needed)
    return fn(...(args as never))
  }
}

/** The builder of a type with no methods, from the function that makes its def. */
export function builder(makeDef: (...args: never) => Def, ...needed: Partial<Parts>[]): Unsigned {
  return bringing((...args: unknown[]) => new TypeObject(makeDef(...(args as never))), ...needed)
}

/** The same for a modifier, whose first argument is a type. */
export function modifier(modify: (inner: Def, ...args: never) => Def, ...needed: Partial<Parts>[]): Unsigned {
  return bringing(
    (type: unknown, ...args: unknown[]) => new TypeObject(modify(defOf(type), ...(args as never))),
    ...needed,
  )
}
