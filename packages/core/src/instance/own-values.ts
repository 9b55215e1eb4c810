import { setOwn } from '../def/classify'
import type { FieldedDef, Values } from '../def/def'
import { fieldsOf } from '../kinds/object/fields'
import { profileOf } from './class-profile'
import { instantiate } from './construct'
import { keepsExtras } from './defaults-record'

function fieldValues(def: FieldedDef, instance: object): Values {
  const values: Values = {}
  for (const { name } of fieldsOf(def).stored) {
    const value = (instance as Values)[name]
    if (value !== undefined) values[name] = value
  }
  return values
}

/** The keys that an instance holds under `extra: 'allow'`. Its class's own fields are not among them. */
export function extraKeys(def: FieldedDef, instance: object): string[] {
  if (def.config.extra !== 'allow' && !keepsExtras(instance)) return []
  const { byName } = fieldsOf(def)
  const keys = Object.keys(instance).filter((key) => !byName.has(key) && (instance as Values)[key] !== undefined)
  if (def.kind === 'object' || keys.length === 0) return keys
  const profile = profileOf(def)
  // A class that has only ever been built with `new` has yet to show which keys are its own.
  if (!profile.ownKeys) instantiate(def, { values: fieldValues(def, instance), defaults: undefined, isCopy: true })
  return keys.filter((key) => !profile.ownKeys?.has(key))
}

/** An instance's fields and extras, as a new plain object. */
export function ownValues(def: FieldedDef, instance: object): Values {
  const values = fieldValues(def, instance)
  for (const key of extraKeys(def, instance)) setOwn(values, key, (instance as Values)[key])
  return values
}
