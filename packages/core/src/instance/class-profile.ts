import type { Class, ModelDef, Values } from '../def/def'
import { noted } from '../def/notes'
import { DECLARATION } from '../def/symbols'
import { DefinitionError, within } from '../issues/definition-error'
import { fieldsOf, refuseToJson } from '../kinds/object/fields'
import { type ClassSource, readClass } from './class-source'

/** What the classes that a user wrote, from a model's own up to its generated base, add to building an instance. */
export interface ClassProfile extends Omit<ClassSource, 'forwards'> {
  /** Whether a constructor looks at its arguments, or gives `super` others. */
  readonly readsArguments: boolean
  /** The keys that the class itself puts on an instance. Undefined until one has been built. */
  ownKeys: ReadonlySet<string | symbol> | undefined
}

const INERT_PROFILE: ClassProfile = {
  isInert: true,
  hasConstructor: false,
  readsArguments: false,
  fields: [],
  assigned: [],
  ownKeys: /* @__PURE__ */ new Set(),
}

function userClassesOf(def: ModelDef): Class[] {
  const classes: Class[] = []
  for (let type = def.class; DECLARATION in type; type = Object.getPrototypeOf(type)) {
    if (!Object.hasOwn(type, DECLARATION)) classes.push(type)
  }
  return classes
}

/** A class's profile. An adapted class is not read, as its own constructor always runs. */
export const profileOf: (def: ModelDef) => ClassProfile = noted('profile', (def: ModelDef): ClassProfile => {
  const sources = userClassesOf(def)
    .map(readClass)
    .filter((source) => !source.isInert)
  if (sources.length === 0 && !def.style.create) return INERT_PROFILE
  return {
    isInert: false,
    hasConstructor: sources.some((source) => source.hasConstructor),
    readsArguments: sources.some(({ forwards }) => !forwards || (forwards === 'first' && def.style.positional)),
    fields: sources.flatMap((source) => source.fields),
    assigned: sources.flatMap((source) => source.assigned),
    ownKeys: undefined,
  }
})

const IMMERABLE = Symbol.for('immer-draftable')
// `[immerable] = true` as a class field, which no one can see until the instance is built.
const SYMBOL_SET_TO_TRUE = /(?:this|[{};\n])\s*\[[\w$.]+\]\s*=\s*(?:true|!0)|\(this,\s*[\w$.]+,\s*(?:true|!0)\)/

/** Whether a class is marked as one whose instances Immer may copy. */
export function isImmerable(def: ModelDef): boolean {
  if (IMMERABLE in def.class || IMMERABLE in def.class.prototype) return true
  return (
    !profileOf(def).isInert &&
    userClassesOf(def).some((type) => SYMBOL_SET_TO_TRUE.test(Function.prototype.toString.call(type)))
  )
}

/** Throws a `DefinitionError` for a class field that cannot work. */
export function checkClassFields(def: ModelDef): void {
  const { fields, assigned } = profileOf(def)
  const isField = (key: string): boolean => fieldsOf(def).stored.some(({ name }) => name === key)
  const shadowed = fields.find(isField)
  if (shadowed !== undefined) {
    throw new DefinitionError(
      `${def.name}.${shadowed}: a class field overwrites the model's field. Remove it, or write "declare" before it.`,
    )
  }
  const [added] = [...fields, ...assigned.filter((key) => !isField(key) && !(key in def.class.prototype))]
  if (def.config.frozen && added !== undefined) {
    throw new DefinitionError(
      `${def.name}.${added}: a frozen model cannot have a public class field. Use a #private one or a getter.`,
    )
  }
}

/** Notes which keys of a class's first instance are its own, and not the fields or extras that it was built from. */
export function learnOwnKeys(def: ModelDef, instance: object, values: Values): void {
  const profile = profileOf(def)
  const isAsGiven = (key: string): boolean =>
    Object.hasOwn(values, key) && (def.config.frozen || Object.is(values[key], (instance as Values)[key]))
  const added = Reflect.ownKeys(instance).filter((key) => typeof key === 'symbol' || !isAsGiven(key))
  const keys = new Set([...added, ...profile.fields, ...profile.assigned])
  if (keys.has('toJSON') && !def.style.create) within(def.name, refuseToJson)
  for (const name of fieldsOf(def).byName.keys()) keys.delete(name)
  profile.ownKeys = keys
}
