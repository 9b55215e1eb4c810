import { isObject, setOwn } from '../def/classify'
import type { Def, FieldedDef, ModelDef, Values } from '../def/def'
import { entryDefs, itemDef } from '../def/traverse'
import { descend } from '../errors/too-deep'
import { fieldsOf } from '../fields/fields'
import { anatomyOf, propertyDef, secretContent } from './anatomy'
import { defaultsOf, replaceDefaults } from './defaults-record'
import { instantiate } from './instantiate'
import { ownValues } from './own-values'
import { Secret } from './secret'

/** How `clone` treats what it meets. */
export interface Cloning {
  /** Leave model instances as they are. */
  readonly keepsModels?: boolean
  /** Runs on each copy that is an array, a plain object or a model, and gives what takes its place. */
  readonly finish?: (copy: object, original: object) => object
}

const freezeIfOriginalIs = (copy: object, original: object): object =>
  Object.isFrozen(original) ? Object.freeze(copy) : copy

/** A deep copy. An object of an unknown class is shared, as nothing says how to copy it. */
export function clone<T>(declared: Def | undefined, value: T, cloning: Cloning = {}, depth = 0): T {
  if (!isObject(value)) return value
  const { sort, def } = anatomyOf(declared, value)
  const { finish = freezeIfOriginalIs } = cloning
  const part = <V>(type: Def | undefined, item: V): V => clone(type, item, cloning, descend(depth))

  function copy(source: object): unknown {
    switch (sort) {
      case 'custom':
        return def.copy ? def.copy(source) : source
      case 'model':
        return cloning.keepsModels ? source : finish(copyModel(def, source, part), source)
      case 'plain':
        return finish(withDefaultsOf(source, mapValues(def, source as Values, part)), source)
      case 'array':
        return finish(
          Array.from(source as unknown[], (item, index) => part(itemDef(def, index), item)),
          source,
        )
      case 'set':
        return new Set(Array.from(source as Set<unknown>, (item) => part(itemDef(def, 0), item)))
      case 'map': {
        const types = entryDefs(def)
        return new Map(
          Array.from(source as Map<unknown, unknown>, ([key, item]) => [part(types.key, key), part(types.value, item)]),
        )
      }
      case 'secret':
        return new Secret(clone(secretContent(def), (source as Secret<unknown>).reveal(), cloning, depth))
      case 'date':
        // A subclass stays one, so that its encoder still applies.
        return Object.setPrototypeOf(
          Object.assign(new Date((source as Date).getTime()), source),
          Object.getPrototypeOf(source),
        )
      case 'bytes':
        // A Buffer's own `slice` shares its memory.
        return Uint8Array.prototype.slice.call(source)
      default:
        return source
    }
  }
  return copy(value) as T
}

type PartCopier = (type: Def | undefined, item: unknown) => unknown

function mapValues(def: Def | undefined, source: Values, part: PartCopier): Values {
  const result: Values = {}
  for (const key of Object.keys(source)) setOwn(result, key, part(propertyDef(def, key), source[key]))
  return result
}

function withDefaultsOf(source: object, copy: object): object {
  replaceDefaults(copy, defaultsOf(source))
  return copy
}

/** A new instance with the same fields, each passed through `part` if that is given. */
export function copyModel(def: ModelDef, instance: object, part?: PartCopier): object {
  const values = ownValues(def, instance)
  return instantiate(
    def,
    { values: part ? mapValues(def, values, part) : values, defaults: defaultsOf(instance) },
    false,
  )
}

const FREEZING: Cloning = { keepsModels: true, finish: (copy) => Object.freeze(copy) }

/** Freezes an instance. What its fields hold becomes its own copy first, so that the input cannot change it later. */
export function freezeFields(def: FieldedDef, instance: object): void {
  const { byName } = fieldsOf(def)
  for (const key of Object.keys(instance)) {
    const value = (instance as Values)[key]
    if (isObject(value)) (instance as Values)[key] = clone(byName.get(key)?.def, value, FREEZING)
  }
  Object.freeze(instance)
}
