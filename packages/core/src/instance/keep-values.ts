// A constructor that adjusts a field, as `this.cents *= 100` does, has done so on the original already. It runs again
// for a copy, to set up `#private` state, so what it does to the fields then is undone.

import type { Built, ModelDef, Values } from '../def/def'
import { fieldsOf } from '../kinds/object/fields'
import { equalValues } from './equals'
import { propertyDef } from './typed-value'
import { putBack, remember } from './undo'

/** A copy whose constructors are running. */
interface Copying {
  readonly built: Built
  /** The fields that must come out as they went in. */
  readonly kept: readonly string[]
  instance?: object
  /** The instance's properties when the base constructor returned. */
  before?: Values
}

let copying: Copying | undefined

/** The fields of a copy that no update names. */
export function keptFields(def: ModelDef, { updated }: Built): string[] {
  return fieldsOf(def).stored.flatMap(({ name }) => (updated?.includes(name) ? [] : name))
}

/** Notes the instance that the base constructor is about to give for some values, if they are being copied. */
export function noteCopied(built: Built, instance: object): object {
  if (copying?.built === built) Object.assign(copying, { instance, before: { ...instance } })
  return instance
}

/** Whether an assignment is one that would only be undone. A guard ignores it, as it might be refused. */
export function isBeingKept(instance: object, name: string): boolean {
  return copying?.instance === instance && copying.kept.includes(name)
}

/** Constructs a copy, and then undoes what the constructors did to its fields and to what those hold. */
export function keepingValues(def: ModelDef, built: Built, construct: () => object): object {
  const outer = copying
  const own: Copying = { built, kept: keptFields(def, built) }
  const restore = remember(own.kept.map((name) => built.values[name]))
  copying = own
  try {
    const copy = construct() as Values
    restore()
    for (const name of own.kept) {
      const value = (own.before ?? built.values)[name]
      if (equalValues(propertyDef(def, name), copy[name], value) || putBack(copy, name, value)) continue
      throw new TypeError(`Cannot copy ${def.name}.${name}: the constructor changes it, and then makes it read-only.`)
    }
    return copy
  } finally {
    copying = outer
  }
}
