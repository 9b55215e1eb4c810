import { type Config, DefinitionError } from '@modelcast/core'
import { type ModelDef, quote, type Values } from '@modelcast/core/kit'

/** The config of a dataclass or an adapter, as the code here reads it. */
export interface Options extends Config {
  readonly positional?: readonly string[]
  readonly order?: boolean
  readonly initOnly?: readonly string[]
  readonly validateOnInit?: boolean
  readonly postInit?: (instance: object, initOnly: Values) => unknown
  readonly create?: (values: Values) => object
}

/** The config keys that dataclasses and adapters both add. */
export const INIT_OPTIONS = { initOnly: 'object', validateOnInit: 'boolean', postInit: 'function' } as const

/** A def's config, with the keys that this package adds. */
export function optionsOf(def: ModelDef): Options {
  return def.config
}

/** The fields that an option lists. Anything but a list of different fields is a `DefinitionError`. */
export function fieldsListed(def: ModelDef, option: 'positional' | 'initOnly'): readonly string[] {
  const names = optionsOf(def)[option] ?? []
  if (!Array.isArray(names)) throw new DefinitionError(`${def.name}: ${option} must be an array of field names.`)
  for (const [index, name] of names.entries()) {
    if (!Object.hasOwn(def.fields, name)) {
      throw new DefinitionError(`${def.name}: ${option} names ${quote(name)}, which is not a field.`)
    }
    if (names.indexOf(name) !== index) throw new DefinitionError(`${def.name}: ${option} names ${quote(name)} twice.`)
  }
  return names
}

/** A child's config in which each list of fields follows those of the parent's that it does not name itself. */
export function withInheritedLists(parent: Options, child: Options | undefined): Options | undefined {
  let merged = child
  for (const option of ['positional', 'initOnly'] as const) {
    const own = child?.[option]
    if (Array.isArray(own)) {
      merged = { ...merged, [option]: [...(parent[option] ?? []).filter((name) => !own.includes(name)), ...own] }
    }
  }
  return merged
}
