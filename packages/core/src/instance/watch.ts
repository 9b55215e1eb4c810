import type { ModelDef, Values } from '../def/def'
import { DefinitionError } from '../issues/definition-error'
import { fieldsOf } from '../kinds/object/fields'

/** What a subclass's constructor did to the keys that the base had set. */
export interface Watched {
  /** The keys other than fields that it neither redefined nor assigned. */
  readonly untouched: ReadonlySet<string>
  /** Its assignments. They are undone, to be made again once the fields have their guards. */
  readonly assigned: Values
}

/**
 * Turns an instance's fields and extras into accessors while its subclass's constructor runs. An assignment goes
 * through one, but a class field replaces it, which gives that away. The result ends the watch, and throws for a
 * class field that cannot work.
 */
export function watch(def: ModelDef, instance: Values): () => Watched {
  const { stored, byName } = fieldsOf(def)
  const original = new Map(Object.entries(instance))
  const symbols = Object.getOwnPropertySymbols(instance)
  const written = new Map<string, unknown>()
  const getters = new Map<string, unknown>()
  for (const key of new Set([...original.keys(), ...stored.map(({ name }) => name)])) {
    const get = (): unknown => (written.has(key) ? written : original).get(key)
    const set = (value: unknown): void => {
      if (Object.isFrozen(instance)) throw new TypeError(`Cannot assign to ${def.name}.${key}, which is read-only.`)
      written.set(key, value)
    }
    Object.defineProperty(instance, key, { get, set, enumerable: original.has(key), configurable: true })
    getters.set(key, get)
  }

  return () => {
    const watched = { untouched: new Set<string>(), assigned: {} as Values }
    for (const [key, get] of getters) {
      const now = Object.getOwnPropertyDescriptor(instance, key)
      const isField = byName.has(key)
      if (isField && now && !now.get) {
        throw new DefinitionError(
          `${def.name}.${key}: a class field overwrites the model's field. Remove it, or write "declare" before it.`,
        )
      }
      if (now?.get !== get) continue
      if (!isField && !written.has(key)) watched.untouched.add(key)
      // A constructor that has frozen the instance has fixed the accessor in place.
      if (!now?.configurable) continue
      if (written.has(key)) watched.assigned[key] = written.get(key)
      if (original.has(key)) Object.defineProperty(instance, key, { value: original.get(key), writable: true })
      else delete instance[key]
    }
    const isOld = (key: string | symbol): boolean =>
      typeof key === 'symbol' ? symbols.includes(key) : byName.has(key) || watched.untouched.has(key)
    const added = def.config.frozen ? Reflect.ownKeys(instance).find((key) => !isOld(key)) : undefined
    if (added === undefined) return watched
    throw new DefinitionError(
      `${def.name}.${String(added)}: a frozen model cannot have a public class field. Use a #private one or a getter.`,
    )
  }
}
