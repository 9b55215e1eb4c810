import { adaptedClasses } from '../def/classify'
import type { Def, HasDef } from '../def/def'
import { PARSER } from '../def/symbols'
import { misdeclared } from '../errors/definition-error'
import { quote } from '../errors/quote'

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
