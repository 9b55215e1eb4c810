import { defOf } from '../declare/def-of'
import type { HasDef } from '../def/def'
import { objectFor } from '../kinds/object/object'
import type { RequiredOf } from '../typing/patch'
import type { AnyType } from '../typing/type'
import { allRequired } from './derive'
import { createBase } from './statics'

/**
 * The reverse of `partial`: a base class, or a `t.object`, in which the named fields, or all, are no longer optional.
 *
 * @example
 * class Contact extends required(User, 'email', 'phone') {}
 */
export function required<
  T extends AnyType & { readonly fields: object },
  Name extends keyof T['fields'] = keyof T['fields'],
>(type: T, ...names: Name[]): RequiredOf<T, NoInfer<Name>>
export function required(type: HasDef, ...names: string[]): unknown {
  const def = defOf(type)
  const declaration = allRequired(def, names)
  return def.kind === 'model' ? createBase(declaration) : objectFor(declaration)
}
