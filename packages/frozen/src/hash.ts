import type { AnyType } from '@modelcast/core'
import { checkOptions, type Def, defOf } from '@modelcast/core/kit'
import { type Hasher, hasherFor, hashOutermost } from './hasher'

/** Options of `hash`, `freeze`, `HashMap` and `HashSet`. */
export interface ValueOptions {
  /** The type of the value, or of a collection's keys. It is needed for a custom type that is not inside a model. */
  readonly type?: AnyType | undefined
}

/** The def that some options name. */
export function declaredIn(options: ValueOptions | undefined): Def | undefined {
  if (typeof options !== 'object') return undefined
  checkOptions(options, { type: 'object or function' })
  return options.type && defOf(options.type)
}

let stable: Hasher | undefined

/**
 * A whole number from 0 to 2³² − 1 that is the same for equal values, in every process and every release.
 * A value that can change, or that is of an unknown class, is a `TypeError` unless its class defines `[hashCode]()`.
 *
 * @example
 * class Point extends Model({ x: t.number(), y: t.number() }, { frozen: true }) {}
 * hash(new Point({ x: 1, y: 2.5 })) // 3102707775
 */
export function hash(value: unknown, options?: ValueOptions | number): number {
  stable ??= hasherFor(0, () => 0)
  // `values.map(hash)` passes an index where the options go.
  return hashOutermost(stable(declaredIn(options as ValueOptions)), value) >>> 0
}
