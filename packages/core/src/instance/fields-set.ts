import { isObject, modelOf } from '../def/classify'
import type { FieldedDef, ModelDef, Values } from '../def/def'
import { quote } from '../issues/quote'
import { type Field, fieldsOf } from '../kinds/object/fields'
import { defaultsOf } from './defaults-record'
import { equalValues } from './equals'
import { extraKeys } from './own-values'

/** The def of a value that a function was given as a model instance. Anything else is a `TypeError`. */
export function requireModel(value: unknown, functionName: string): ModelDef {
  const def = isObject(value) && modelOf(value)
  if (def) return def
  throw new TypeError(
    `${functionName} takes an instance of a model, not ${isObject(value) ? quote(value) : `a value of type ${typeof value}`}.`,
  )
}

/** Whether a field was supplied, or no longer equals the default that it got. */
export function isSet(instance: object, { name, def }: Field): boolean {
  const value = (instance as Values)[name]
  const defaults = defaultsOf(instance)
  return value !== undefined && !(defaults && Object.hasOwn(defaults, name) && equalValues(def, value, defaults[name]))
}

/** The names of the fields that are set, then of the extras. */
export function namesSet(def: FieldedDef, instance: object): string[] {
  const fields = fieldsOf(def).stored.filter((field) => isSet(instance, field))
  return [...fields.map((field) => field.name), ...extraKeys(def, instance)]
}
