import type { Class, ModelDef } from '../def/def'
import { memoize } from '../def/memoize'
import { DECLARATION } from '../def/symbols'
import { fieldsOf } from '../fields/fields'

/** What building the first instance showed about a class. */
export interface Blueprint {
  /** The keys that the class itself puts on an instance. Undefined until one has been built. */
  classFields: ReadonlySet<string | symbol> | undefined
  /** Whether its constructors do nothing but set the fields, so that nobody can tell if they are skipped. */
  isInert: boolean
}

/** A class's blueprint, which is blank until its first instance is built. */
export const blueprintOf: (def: ModelDef) => Blueprint = memoize(() => ({ classFields: undefined, isInert: false }))

/** Fills in a class's blueprint from its first instance. `isExtra` tells the keys that only the input put there. */
export function learnBlueprint(def: ModelDef, instance: object, isExtra: (key: string) => boolean): void {
  const { byName, stored } = fieldsOf(def)
  const added = Reflect.ownKeys(instance).filter((key) => typeof key === 'symbol' || !(byName.has(key) || isExtra(key)))
  const runsOwnCode = def.style.create !== undefined || def.style.finisher?.(def) !== undefined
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
