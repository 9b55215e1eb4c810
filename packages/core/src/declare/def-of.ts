import { adaptedClasses } from '../def/classify'
import type { Def, HasDef } from '../def/def'
import { PARSER } from '../def/symbols'
import { misdeclared } from '../issues/definition-error'
import { quote } from '../issues/quote'
import type { AnyType } from '../typing/type'

/** Whether a value is a `t` type or a model class, from any copy of core. */
export function isType(value: unknown): value is HasDef {
  return (value as Partial<HasDef> | undefined)?.def?.[PARSER] !== undefined
}

/** The def of a `t` type, a model class or a decorated class. Anything else is a `DefinitionError`. */
export function defOf(type: unknown): Def {
  if (isType(type)) return type.def
  const adapted = typeof type === 'function' && adaptedClasses().get(type.prototype)
  if (adapted) return adapted
  const hint =
    typeof type === 'function'
      ? 'a function. Call a builder, as in t.string(); for another class, use t.instanceOf'
      : `${quote(type)}${type === undefined ? '. For a type that is declared later, use t.lazy' : ''}`
  throw misdeclared(`expected a type or a model class, not ${hint}.`)
}

/** The defs of the types that a builder was given in an array. */
export function defsOf(types: readonly AnyType[], builder: string): readonly Def[] {
  if (!Array.isArray(types)) throw misdeclared(`${builder} takes its types in an array.`)
  return Object.freeze(types.map(defOf))
}
