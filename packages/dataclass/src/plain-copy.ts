import { type Built, equalValues, fieldsOf, type ModelDef, type Values } from '@modelcast/core/kit'

/** Gives a copy, fresh from its constructor, all that its original has. `isUpdated` says that some values are new. */
export function completeCopy(def: ModelDef, copy: Values, built: Built, isUpdated: boolean): void {
  const original = built.original as Values | undefined
  if (original && Object.getPrototypeOf(original) !== Object.getPrototypeOf(copy)) {
    const { name } = original.constructor
    throw new TypeError(`Cannot copy an instance of ${name}: the adapter would build a ${def.name}. Adapt ${name} too.`)
  }
  // The constructor has adjusted the original's values once already.
  for (const { name, def: type } of fieldsOf(def).stored) {
    const value = built.values[name]
    if (Object.is(copy[name], value) || (isUpdated && !equalValues(type, original?.[name], value))) continue
    if (isUpdated && value === undefined) continue
    Reflect.set(copy, name, value)
    if (equalValues(type, copy[name], value)) continue
    throw new TypeError(
      `Cannot copy ${def.name}.${name}: the class changes the value that it is given, and would do so twice. Give the adapter a create(values) that keeps it as it is.`,
    )
  }
  if (original) keepOtherProperties(def, copy, original, built, isUpdated)
}

function keepOtherProperties(def: ModelDef, copy: object, original: object, built: Built, isUpdated: boolean): void {
  for (const key of Reflect.ownKeys(original)) {
    if (typeof key === 'string' && (fieldsOf(def).byName.has(key) || Object.hasOwn(built.values, key))) continue
    const property = Object.getOwnPropertyDescriptor(original, key) as PropertyDescriptor
    const made = Object.getOwnPropertyDescriptor(copy, key)
    // What the constructor made may follow from the update, and its functions are bound to their own instance.
    if (made && (isUpdated || !('value' in made) || typeof made.value === 'function')) continue
    const value = built.copyOther ? built.copyOther(property.value) : property.value
    // An original that is frozen says nothing of whether its copy will be.
    const kept = 'value' in property ? { value, writable: made?.writable ?? true } : property
    const { enumerable = false } = property
    if (!Reflect.defineProperty(copy, key, { ...kept, enumerable, configurable: made?.configurable ?? true })) {
      if (equalValues(undefined, made?.value, value)) continue
      throw new TypeError(`Cannot copy ${def.name}.${String(key)}: the constructor makes it read-only.`)
    }
  }
}
