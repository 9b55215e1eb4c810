import { isObject, setOwn } from '../def/classify'
import type { Def, ModelDef, Values } from '../def/def'
import { COPY } from '../def/symbols'
import { entryDefs } from '../def/traverse'
import { descend } from '../issues/too-deep'
import { instantiateCopy } from './copying'
import { defaultsOf, replaceDefaults } from './defaults-record'
import { ownValues } from './own-values'
import { newRun, type ValueVisitor, type Visit, type VisitBuilder, valueVisitor } from './value-visitor'

/** How `clone` treats what it meets. */
export interface Cloning {
  /** Whether a model instance is left as it is. If this is given, so is the value of a frozen `t.object`. */
  readonly keeps?: (instance: object) => boolean
  /** How a model instance and all that it holds are copied, where that differs. */
  readonly inModels?: Cloning
  /** Freeze each array, plain object and model that is made. Otherwise a copy is frozen if its original is. */
  readonly freezes?: boolean
  /** When freezing, runs on each other copy that is made, such as a Date, a Set or a custom type's value. */
  readonly lock?: (copy: object) => void
}

/** On a value that a `lock` has run on: that function, so that a frozen model's own copy is locked too. */
export const LOCK: unique symbol = Symbol.for('modelcast.lock')

const FAITHFUL: Cloning = {}

/** A deep copy. An object of an unknown class is shared, as nothing says how to copy it. */
export function clone<T>(declared: Def | undefined, value: T, cloning: Cloning = FAITHFUL, depth = 0): T {
  return isObject(value) ? (copierOf(declared)(value, cloning, depth, newRun()) as T) : value
}

/** A new instance with the same fields. `copyOther` copies what an adapted instance holds besides them. */
export function copyModel(
  def: ModelDef,
  instance: object,
  values: Values = ownValues(def, instance),
  copyOther?: (value: unknown) => unknown,
): object {
  return instantiateCopy(def, { values, defaults: defaultsOf(instance), isCopy: true, original: instance, copyOther })
}

/** Whether an array, Set or Map is of a subclass, which may have state and a constructor of its own. */
export function isSubclassed(collection: object): boolean {
  const prototype = Object.getPrototypeOf(collection)
  // Counted, not compared with the built-in prototypes, as another realm has its own.
  return prototype !== null && Boolean(Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? prototype))
}

const copierOf: ValueVisitor<unknown> = /* @__PURE__ */ valueVisitor(
  (value) => value,
  (typed, part) => {
    const copy = copying(typed, part)
    if (typed.sort !== 'array' && typed.sort !== 'set' && typed.sort !== 'map') return copy
    return (value, cloning, depth, run) => (isSubclassed(value) ? value : copy(value, cloning, depth, run))
  },
)

function finished(copy: object, original: object, cloning: Cloning): object {
  return cloning.freezes || Object.isFrozen(original) ? Object.freeze(copy) : copy
}

function locked(copy: object, original: { [LOCK]?: Cloning['lock'] }, cloning: Cloning): object {
  if (cloning.freezes && copy !== original) (cloning.lock ?? original[LOCK])?.(copy)
  return copy
}

function copying(...[{ sort, def }, part]: Parameters<VisitBuilder<unknown>>): Visit<unknown, Cloning> {
  const first = part(0)
  const copyValues: Visit<Values, Cloning> = (source, cloning, depth, run) => {
    const copy: Values = {}
    for (const key of Object.keys(source)) setOwn(copy, key, part(key)(source[key], cloning, depth, run))
    return copy
  }

  switch (sort) {
    case 'model':
      return (model, outer, depth, run) => {
        if (outer.keeps?.(model)) return model
        const cloning = outer.inModels ?? outer
        const values = copyValues(ownValues(def, model), cloning, depth, run)
        const copy = copyModel(def, model, values, (other) => copierOf(undefined)(other, cloning, depth, run))
        return finished(copy, model, cloning)
      }
    case 'plain':
      return (source, cloning, depth, run) => {
        if (def?.kind === 'object' && def.config.frozen && cloning.keeps && Object.isFrozen(source)) return source
        const copy = copyValues(source, cloning, depth, run)
        replaceDefaults(copy, defaultsOf(source))
        return finished(copy, source, cloning)
      }
    case 'array':
      return (items, cloning, depth, run) => {
        const copy: unknown[] = []
        for (let index = 0; index < items.length; index++) copy.push(part(index)(items[index], cloning, depth, run))
        return finished(copy, items, cloning)
      }
    case 'set':
      return (set, cloning, depth, run) =>
        locked(new Set([...set].map((item) => first(item, cloning, depth, run))), set, cloning)
    case 'map': {
      const copyKey = copierOf(entryDefs(def).key)
      return (map, cloning, depth, run) => {
        const copy = new Map()
        for (const [key, item] of map) copy.set(copyKey(key, cloning, depth, run), first(item, cloning, depth, run))
        return locked(copy, map, cloning)
      }
    }
    case 'date':
      return (date, cloning) => {
        const copy = new Date(date.getTime())
        // A subclass stays one, so that its encoder still applies.
        if (date.constructor !== Date) Object.setPrototypeOf(Object.assign(copy, date), Object.getPrototypeOf(date))
        return locked(copy, date, cloning)
      }
    case 'bytes':
      return (bytes, cloning, _, run) => {
        run.work += bytes.length >> 4
        // A Buffer's own `slice` shares its memory.
        return locked(Uint8Array.prototype.slice.call(bytes), bytes, cloning)
      }
    case 'secret':
      return (secret, cloning, depth, run) =>
        secret[COPY]?.((value: unknown) => first(value, cloning, depth, run)) ?? secret
    case 'custom':
      return (value, cloning) => {
        const copy = def.copy ? def.copy(value) : value
        return isObject(copy) ? locked(copy, value, cloning) : copy
      }
    default:
      return (value, cloning, depth, run) => {
        const copyItem = (item: unknown): unknown => copierOf(undefined)(item, cloning, descend(depth), run)
        return value[COPY] ? locked(value[COPY](copyItem), value, cloning) : value
      }
  }
}
