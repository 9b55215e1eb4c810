import type { FieldedDef, Values } from '../../../def/def'
import { INIT } from '../../../engine/mode'
import { replaceDefaults } from '../../../instance/defaults-record'
import { freezeFields } from '../../../instance/freeze-fields'
import { ownValues } from '../../../instance/own-values'
import { fieldsOf } from '../fields'
import { parseUpdate } from '../update'

/** Whether assigning to a field does anything but assign. */
export function needsSealing(def: FieldedDef): boolean {
  return (
    Boolean(def.config.frozen || def.config.validateAssignment) || fieldsOf(def).stored.some((field) => field.readonly)
  )
}

/** Applies `frozen`, `.readonly()` and `validateAssignment` to a finished instance. */
export function seal(def: FieldedDef, instance: object, isParsed = false): void {
  if (def.config.frozen) freezeFields(def, instance, isParsed)
  else guardFields(def, instance)
}

/** A guard needs a key, also while its field is absent. It gets that in its declared place. */
function reserveKeys(def: FieldedDef, instance: Values): void {
  const values = { ...instance }
  for (const key of Object.keys(values)) delete instance[key]
  for (const { name, readonly } of fieldsOf(def).stored) {
    if (readonly || def.config.validateAssignment || Object.hasOwn(values, name)) instance[name] = undefined
  }
  Object.assign(instance, values)
}

function guardFields(def: FieldedDef, instance: object): void {
  if (fieldsOf(def).stored.some(({ name }) => !Object.hasOwn(instance, name))) reserveKeys(def, instance as Values)
  for (const { name, readonly } of fieldsOf(def).stored) {
    if (!readonly && !def.config.validateAssignment) continue
    let value = (instance as Values)[name]
    // Accessors, since a property that is merely not writable ignores assignment in sloppy code.
    Object.defineProperty(instance, name, {
      enumerable: value !== undefined || !readonly,
      // Deleting the field would take its guard with it.
      configurable: false,
      get: () => value,
      set(given: unknown) {
        // `Object.freeze` does not reach an accessor.
        if (readonly || Object.isFrozen(instance)) {
          throw new TypeError(`Cannot assign to ${def.name}.${name}, which is read-only. Use copy() with an update.`)
        }
        const { values, defaults } = parseUpdate(def, instance, ownValues(def, instance), { [name]: given }, INIT)
        value = values[name]
        replaceDefaults(instance, defaults)
      },
    })
  }
}
