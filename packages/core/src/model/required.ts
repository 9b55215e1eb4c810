import { defOf } from '../declare/def-of'
import { typeFor } from '../declare/methods'
import type { Def, HasDef } from '../def/def'
import { hasFields, isRoot, mapChildren } from '../def/kinds'
import { traitsOf } from '../def/traits'
import { DefinitionError } from '../issues/definition-error'
import { quote } from '../issues/quote'
import { objectFor } from '../kinds/object/object'
import type { RequiredOf } from '../typing/patch'
import type { AnyType } from '../typing/type'
import { declarationFrom } from './declaration'
import { detached } from './derive'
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
  if (!hasFields(def) || isRoot(def)) throw new DefinitionError('required takes a model class or a t.object.')
  const parent = declarationFrom(def)
  const unknown = names.find((name) => !Object.hasOwn(def.fields, name))
  if (unknown !== undefined) throw new DefinitionError(`${def.name} has no field ${quote(unknown)} to require.`)
  const fields = Object.entries(def.fields).map(([name, field]): [string, HasDef] => [
    name,
    typeFor(names.length === 0 || names.includes(name) ? withoutOptional(field) : field),
  ])
  const declaration = detached(parent, 'Required', fields, def.rules)
  return def.kind === 'model' ? createBase(declaration) : objectFor(declaration)
}

/** A default that `partial` had put aside applies again. */
function withoutOptional(def: Def): Def {
  if (traitsOf(def).presence !== 'optional') return def
  if (def.kind === 'transform') return Object.freeze({ ...def, from: withoutOptional(def.from) })
  return def.kind === 'optional' ? withoutOptional(def.inner) : mapChildren(def, withoutOptional)
}
