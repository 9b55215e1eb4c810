import { classify, modelOf, type ValueClass } from '../def/classify'
import type { CustomDef, Def, MemberSearch, ModelDef, Values } from '../def/def'
import { hasFields } from '../def/kinds'
import { type ConcreteDef, concreteFor, entryDefs } from '../def/traverse'
import { fail } from '../issues/refusal'
import { fieldsOf } from '../kinds/object/fields'

/** What an object is, going by both its declared type and its own class. */
export type TypedValue =
  | { readonly sort: 'custom'; readonly def: CustomDef }
  | { readonly sort: 'model'; readonly def: ModelDef }
  | { readonly sort: Exclude<ValueClass, 'model'>; readonly def: ConcreteDef | undefined }

/** Looks at an object as copying, comparing and hashing do: a model by its own class, not the declared one. */
export function typedValueOf(declared: Def | undefined, value: object, search?: MemberSearch): TypedValue {
  const def = concreteFor(declared, value, search)
  if (def?.kind === 'custom' && def.is(value)) return { sort: 'custom', def }
  const sort = classify(value)
  return sort === 'model' ? { sort, def: ownModelOf(def, value) } : { sort, def }
}

/** The def of an instance's own class. A class can be adapted in several ways, and then the declared one applies. */
export function ownModelOf(declared: Def | undefined, instance: object): ModelDef {
  const own = modelOf(instance) as ModelDef
  return declared?.kind === 'model' && declared.class === own.class ? declared : own
}

/** The type of what an object holds under a key. */
export function propertyDef(def: Def | undefined, key: string): Def | undefined {
  return def && hasFields(def) ? (fieldsOf(def).byName.get(key)?.def ?? fieldsOf(def).extras) : entryDefs(def).value
}

/** The type of what a secret holds. */
export function secretContent(def: Def | undefined): Def | undefined {
  return def?.kind === 'secret' ? def.content : undefined
}

/** The keys of a plain object that have a value. A key set to undefined counts as absent. */
export function definedKeys(values: Values): string[] {
  return Object.keys(values).filter((key) => values[key] !== undefined)
}

/** What stands for a custom type's value in comparisons and hashes: its `key`, or else its wire form. */
export function customKey(def: CustomDef, value: unknown): unknown {
  return def.key ? def.key(value) : def.encode(value, { context: undefined, json: {}, fail })
}
