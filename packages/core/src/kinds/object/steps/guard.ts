import type { FieldedDef, Values } from '../../../def/def'
import { js } from '../../../engine/code'
import { INIT } from '../../../engine/mode'
import { defaultsOf, replaceDefaults } from '../../../instance/defaults-record'
import { freezeFields } from '../../../instance/freeze-fields'
import { isBeingKept } from '../../../instance/keep-values'
import { ownValues } from '../../../instance/own-values'
import { fieldsOf, hasGuards } from '../fields'
import type { Layout, Step } from '../plan'
import { parseUpdate } from '../update'

/** Makes `.readonly()` and `validateAssignment` hold. A frozen instance needs neither. */
export function guardStep({ def, mode }: Layout): Step | undefined {
  if (mode.isRecheck) return undefined
  return {
    stage: 'instance',
    run: (job) => guardFields(def, job.result as object),
    emit: () => js`${guardFields}(${def}, result);`,
  }
}

/** Does to an adapted class's instance what the `freeze` and `guard` steps do to any other. */
export function protect(def: FieldedDef, instance: object): void {
  if (def.config.frozen) freezeFields(def, instance)
  else if (hasGuards(def)) guardFields(def, instance)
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
        if (isBeingKept(instance, name)) return
        const current = { values: ownValues(def, instance), defaults: defaultsOf(instance) }
        const { values, defaults } = parseUpdate(def, current, { [name]: given }, INIT)
        value = values[name]
        replaceDefaults(instance, defaults)
      },
    })
  }
}
