import { defOf } from '../declare/def-of'
import { typeFor } from '../declare/methods'
import type { Class } from '../def/def'
import type { Scalar } from '../typing/kinds'
import type { AnyType, Modified } from '../typing/type'

/** The data properties of a plain class. */
export type DataOf<T> = { [Key in keyof T as T[Key] extends (...args: never) => unknown ? never : Key]: T[Key] }

/**
 * A class as a `t` type. Its Standard Schema has the subclass's own type, methods included, for libraries that infer
 * from it. It is also how a decorated class is parsed.
 *
 * @example
 * const Owner = typeOf(User).catch(anonymous)
 */
export function typeOf<T extends AnyType>(type: T): Modified<T>
export function typeOf<T extends object>(type: Class<T>): Scalar<T, unknown, T | DataOf<T>>
export function typeOf(type: unknown): unknown {
  return typeFor(defOf(type))
}
