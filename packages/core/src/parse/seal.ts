import type { FieldedDef, Values } from '../def/def'
import { fieldsOf } from '../fields/fields'
import { freezeFields } from '../values/clone'
import { replaceDefaults } from '../values/defaults-record'
import { ownValues } from '../values/own-values'
import { INIT } from './mode'
import { parseUpdate } from './update'

/** Whether assigning to a field does anything but assign. */
export function needsSealing(def: FieldedDef): boolean {
  return (
    Boolean(def.config.frozen || def.config.validateAssignment) || fieldsOf(def).stored.some((field) => field.readonly)
  )
}

/** Applies `frozen`, `.readonly()` and `validateAssignment` to a finished instance. */
export function seal(def: FieldedDef, instance: object): void {
  if (def.config.frozen) freezeFields(def, instance)
  else guardFields(def, instance)
}

function guardFields(def: FieldedDef, instance: object): void {
  for (const { name, readonly } of fieldsOf(def).stored) {
    if (!readonly && !def.config.validateAssignment) continue
    let value = (instance as Values)[name]
    // Accessors, since a property that is merely not writable ignores assignment in sloppy code.
    Object.defineProperty(instance, name, {
      enumerable: value !== undefined || !readonly,
      get: () => value,
      set(given: unknown) {
        if (readonly)
          throw new TypeError(`Cannot assign to ${def.name}.${name}, which is read-only. Use copy() with an update.`)
        const { values, defaults } = parseUpdate(def, instance, ownValues(def, instance), { [name]: given }, INIT)
        value = values[name]
        replaceDefaults(instance, defaults)
      },
    })
  }
}
