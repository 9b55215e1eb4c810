import type { Class, ModelDef, Values } from '../def/def'
import { noted } from '../def/notes'
import { DECLARATION } from '../def/symbols'
import { parts } from '../engine/parts'
import { fieldsOf } from '../kinds/object/fields'
import { type ClassSource, hasEmptyBody, INERT, UNKNOWN } from './class-source'

/** What the classes that a user wrote, from a model's own up to its generated base, add to building an instance. */
export interface ClassProfile extends Omit<ClassSource, 'forwards'> {
  /** Whether a constructor looks at its arguments, or gives `super` others. */
  readonly readsArguments: boolean
  /** The keys that the class itself puts on an instance. Undefined until one has been built. */
  ownKeys: ReadonlySet<string | symbol> | undefined
}

const INERT_PROFILE: ClassProfile = { ...INERT, readsArguments: false, ownKeys: /* @__PURE__ */ new Set() }

function userClassesOf(def: ModelDef): Class[] {
  const classes: Class[] = []
  for (let type = def.class; DECLARATION in type; type = Object.getPrototypeOf(type)) {
    if (!Object.hasOwn(type, DECLARATION)) classes.push(type)
  }
  return classes
}

/** A class's profile. An adapted class is not read, as its own constructor always runs. */
export const profileOf: (def: ModelDef) => ClassProfile = /* @__PURE__ */ noted(
  'profile',
  (def: ModelDef): ClassProfile => {
    const sources = userClassesOf(def)
      .map((type) => (hasEmptyBody(type) ? INERT : (parts.readClass?.(type) ?? UNKNOWN)))
      .filter((source) => !source.isInert)
    // A `postInit` can put keys on an instance too.
    if (sources.length === 0 && !def.style.create && !def.style.finisher?.(def)) return INERT_PROFILE
    return {
      isInert: false,
      hasConstructor: sources.some((source) => source.hasConstructor),
      readsArguments: sources.some(({ forwards }) => !forwards || (forwards === 'first' && def.style.positional)),
      fields: sources.flatMap((source) => source.fields),
      assigned: sources.flatMap((source) => source.assigned),
      mentioned: sources.flatMap((source) => source.mentioned).filter((name) => isStored(def, name)),
      setsFlag: sources.some((source) => source.setsFlag),
      ownKeys: undefined,
    }
  },
)

const IMMERABLE = Symbol.for('immer-draftable')

/** Whether a class is marked as one whose instances Immer may copy. A class field is not there until an instance is. */
export function isImmerable(def: ModelDef): boolean {
  return IMMERABLE in def.class || IMMERABLE in def.class.prototype || profileOf(def).setsFlag
}

/** Notes which keys of a class's first instance are its own, and not the fields or extras that it was built from. */
export function learnOwnKeys(def: ModelDef, instance: object, values: Values): void {
  const profile = profileOf(def)
  const isAsGiven = (key: string): boolean =>
    Object.hasOwn(values, key) && (def.config.frozen || Object.is(values[key], (instance as Values)[key]))
  const added = Reflect.ownKeys(instance).filter((key) => typeof key === 'symbol' || !isAsGiven(key))
  const keys = new Set([...added, ...profile.fields, ...profile.assigned])
  parts.diagnostics?.checkOwnKeys(def, keys)
  for (const name of fieldsOf(def).byName.keys()) keys.delete(name)
  profile.ownKeys = keys
}

/** Whether a key is that of a field which an instance keeps. */
export function isStored(def: ModelDef, key: string): boolean {
  return fieldsOf(def).stored.some(({ name }) => name === key)
}
