import type { Class, ModelDef, Values } from '../def/def'
import { memoize } from '../def/memoize'
import { DECLARATION } from '../def/symbols'
import { DefinitionError } from '../errors/definition-error'
import { fieldsOf } from '../fields/fields'

/** What building the first instance showed about a class. */
export interface Blueprint {
  /** The keys that the class itself puts on an instance. Undefined until one has been built. */
  classFields: ReadonlySet<string | symbol> | undefined
  /** Whether its constructors do nothing but set the fields, so that nobody can tell if they are skipped. */
  isInert: boolean
}

export const blueprintOf: (def: ModelDef) => Blueprint = memoize(() => ({ classFields: undefined, isInert: false }))

/**
 * Turns an instance's fields into accessors while its subclass's constructor runs. An assignment goes through them,
 * but a class field replaces one, which gives it away. The result ends the watch, and throws if that happened.
 */
export function watchFields(def: ModelDef, instance: Values): () => void {
  const current: Values = Object.assign(Object.create(null), instance)
  const { stored } = fieldsOf(def)
  for (const { name } of stored) {
    Object.defineProperty(instance, name, {
      get: () => current[name],
      set: (value) => {
        current[name] = value
      },
      enumerable: name in current,
      configurable: true,
    })
  }
  return () => {
    for (const { name } of stored) {
      if (!Object.getOwnPropertyDescriptor(instance, name)?.get) {
        throw new DefinitionError(
          `${def.name}.${name}: a class field overwrites the model's field. Remove it, or write "declare" before it.`,
        )
      }
      if (name in current)
        Object.defineProperty(instance, name, { value: current[name], writable: true, enumerable: true })
      else delete instance[name]
    }
  }
}

/** Fills in a class's blueprint from its first instance. */
export function learnBlueprint(def: ModelDef, instance: object, values: Values): void {
  const { byName, stored } = fieldsOf(def)
  const added = Reflect.ownKeys(instance).filter(
    (key) =>
      typeof key === 'symbol' ||
      !(byName.has(key) || (Object.is(values[key], (instance as Values)[key]) && key in values)),
  )
  const isAdapted = def.style.create !== undefined
  const runsOwnCode = isAdapted || def.style.finisher?.(def) !== undefined
  if (def.config.frozen && added.length > 0 && !runsOwnCode) {
    throw new DefinitionError(
      `${def.name}.${String(added[0])}: a frozen model cannot have a public class field. Use a #private one or a getter.`,
    )
  }
  const guardsFields = def.config.validateAssignment || stored.some((field) => field.readonly)
  Object.assign(blueprintOf(def), {
    classFields: new Set(added),
    isInert: added.length === 0 && !runsOwnCode && !guardsFields && userClassesOf(def.class).every(hasNoHiddenSteps),
  })
}

/** The classes that a user wrote, from this one up to the generated base. */
function userClassesOf(start: Class): Class[] {
  const classes: Class[] = []
  for (let current = start; DECLARATION in current; current = Object.getPrototypeOf(current)) {
    if (!Object.hasOwn(current, DECLARATION)) classes.push(current)
  }
  return classes
}

/** Constructors and private members leave no trace on an instance, so the source decides. Any doubt means no. */
function hasNoHiddenSteps(userClass: Class): boolean {
  const source = Function.prototype.toString.call(userClass)
  return source.startsWith('class') && !/constructor|#|\\u/.test(source)
}
