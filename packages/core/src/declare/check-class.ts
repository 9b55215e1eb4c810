import type { ModelDef, Values } from '../def/def'
import { isStored, profileOf } from '../instance/class-profile'
import { DefinitionError, within } from '../issues/definition-error'
import { refuseToJson } from './check-fields'

/** Throws a `DefinitionError` for a class field that cannot work. */
export function checkClassFields(def: ModelDef): void {
  const { fields, assigned } = profileOf(def)
  const isField = (key: string): boolean => isStored(def, key)
  const shadowed = fields.find(isField)
  if (shadowed !== undefined) throw overwritten(def, shadowed)
  const [added] = [...fields, ...assigned.filter((key) => !isField(key) && !(key in def.class.prototype))]
  if (def.config.frozen && added !== undefined) {
    throw new DefinitionError(
      `${def.name}.${added}: a frozen model cannot have a public class field. Use a #private one or a getter.`,
    )
  }
}

/** Throws for a field that a constructor has emptied in the way that a compiled class field does. */
export function checkNotEmptied(def: ModelDef, instance: object, values: Values): void {
  const emptied = profileOf(def).mentioned.find(
    (name) => values[name] !== undefined && Object.hasOwn(instance, name) && (instance as Values)[name] === undefined,
  )
  if (emptied !== undefined && !profileOf(def).assigned.includes(emptied)) throw overwritten(def, emptied)
}

/** Throws if the keys that a class puts on its instances include `toJSON`. */
export function checkOwnKeys(def: ModelDef, keys: ReadonlySet<string | symbol>): void {
  if (keys.has('toJSON') && !def.style.create) within(def.name, refuseToJson)
}

function overwritten(def: ModelDef, name: string): DefinitionError {
  return new DefinitionError(
    `${def.name}.${name}: a class field overwrites the model's field. Remove it, or write "declare" before it.`,
  )
}
