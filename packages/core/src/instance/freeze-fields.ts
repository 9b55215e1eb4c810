import { isObject } from '../def/classify'
import type { Def, FieldedDef, Values } from '../def/def'
import { isWrapper } from '../def/kinds'
import { memoize } from '../def/memoize'
import { fieldsOf, hasGuards } from '../kinds/object/fields'
import { type Cloning, clone } from './clone'
import { propertyDef } from './typed-value'

/** Gives what a frozen instance holds in place of an object. */
type Freezer = (value: object, cloning: Cloning) => object

// A model that is not frozen stays so, but is copied, since it or its Dates could still be changed through the input.
const owning = (): Cloning => ({ freezes: true, keeps: Object.isFrozen, inModels: { keeps: Object.isFrozen } })
const OWNING = /* @__PURE__ */ owning()
// When a parse was given no instance, it has built each model itself.
const ALL_NEW = /* @__PURE__ */ owning()
const KEEPING: Cloning = { freezes: true, keeps: () => true }

/** How a frozen model copies what it cannot freeze in place. */
export function cloningOf({ config }: FieldedDef, hasInstances = true): Cloning {
  return config.instances === 'keep' ? KEEPING : hasInstances ? OWNING : ALL_NEW
}

const PRIMITIVE_KINDS: readonly Def['kind'][] = ['string', 'int', 'number', 'bigint', 'boolean', 'uuid', 'enum']

const copyUntyped: Freezer = (value, cloning) => clone(undefined, value, cloning)

/** For a value that the parser has just given. Its arrays and records are new, so they are frozen where they are. */
export const freezerOf: (def: Def) => Freezer = /* @__PURE__ */ memoize((def: Def): Freezer => {
  // What `after` returns may be anybody's.
  if (isWrapper(def) && def.kind !== 'after') return freezerOf(def.inner)
  if (def.kind === 'array') {
    if (PRIMITIVE_KINDS.includes(def.item.kind)) return (value) => Object.freeze(value)
    const freeze = freezerOf(def.item)
    return (value, cloning) => {
      const items = value as unknown[]
      for (let index = 0; index < items.length; index++) {
        const item = items[index]
        if (isObject(item)) items[index] = freeze(item, cloning)
      }
      return Object.freeze(items)
    }
  }
  if (def.kind === 'record') return (value, cloning) => freezeEntries(value, () => freezerOf(def.value), cloning)
  // A field that is guarded is an accessor, which freezing would not stop.
  if (def.kind === 'object' && !hasGuards(def)) {
    return (value, cloning) => (def.config.frozen ? value : freezeEntries(value, inPlace(def), cloning))
  }
  return (value, cloning) =>
    def.kind === 'model' && ((cloning === ALL_NEW && def.config.frozen) || Object.isFrozen(value))
      ? value
      : clone(def, value, cloning)
})

const inPlace = /* @__PURE__ */ memoize((def: FieldedDef) => {
  const freezers = new Map(fieldsOf(def).stored.map((field) => [field.name, freezerOf(field.def)]))
  const other = def.extras ? freezerOf(def.extras) : copyUntyped
  return (key: string): Freezer => freezers.get(key) ?? other
})

function freezeEntries(holder: object, freezerAt: (key: string) => Freezer, cloning: Cloning): object {
  for (const key of Object.keys(holder)) {
    const value = (holder as Values)[key]
    if (isObject(value)) (holder as Values)[key] = freezerAt(key)(value, cloning)
  }
  return Object.freeze(holder)
}

/**
 * Freezes an instance. What its fields hold becomes its own first, so that the input cannot change it later.
 * `isParsed` says that they come straight from the parser.
 */
export function freezeFields(def: FieldedDef, instance: object, isParsed = false): void {
  const copying =
    (key: string): Freezer =>
    (value, cloning) =>
      clone(propertyDef(def, key), value, cloning)
  freezeEntries(instance, isParsed ? inPlace(def) : copying, cloningOf(def))
}
