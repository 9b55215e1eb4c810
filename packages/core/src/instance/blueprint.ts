import type { Class, ModelDef } from '../def/def'
import { noted } from '../def/notes'
import { DECLARATION } from '../def/symbols'
import { DefinitionError } from '../issues/definition-error'
import { fieldsOf } from '../kinds/object/fields'

/** What building the first instance showed about a class. */
export interface Blueprint {
  /** The keys that the class itself puts on an instance. Undefined until one has been built. */
  classFields: ReadonlySet<string | symbol> | undefined
  /** Whether its constructors do nothing but set the fields, so that nobody can tell if they are skipped. */
  isInert: boolean
}

const NO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set()

/** A class's blueprint. It is blank until the first instance is built, unless the class adds nothing to its base. */
export const blueprintOf: (def: ModelDef) => Blueprint = noted('blueprint', (def: ModelDef) =>
  baseOnlySetsFields(def) && userSourcesOf(def.class).every(hasEmptyBody)
    ? { classFields: NO_KEYS, isInert: true }
    : { classFields: undefined, isInert: false },
)

/** Fills in a class's blueprint from its first instance. `isExtra` tells the keys that only the input put there. */
export function learnBlueprint(def: ModelDef, instance: object, isExtra: (key: string) => boolean): void {
  const { byName } = fieldsOf(def)
  const added = Reflect.ownKeys(instance).filter((key) => typeof key === 'symbol' || !(byName.has(key) || isExtra(key)))
  if (added.includes('toJSON') && !def.style.create) {
    throw new DefinitionError(
      `${def.name}: a model cannot override toJSON. Use .exclude() or .encode() on a field, or an encoder.`,
    )
  }
  Object.assign(blueprintOf(def), {
    classFields: new Set(added),
    isInert: added.length === 0 && baseOnlySetsFields(def) && userSourcesOf(def.class).every(hasNoHiddenSteps),
  })
}

function baseOnlySetsFields(def: ModelDef): boolean {
  const guardsFields = def.config.validateAssignment || fieldsOf(def).stored.some((field) => field.readonly)
  return !guardsFields && def.style.create === undefined && def.style.finisher?.(def) === undefined
}

/** The source of each class that a user wrote, from this one up to the generated base. */
function userSourcesOf(start: Class): string[] {
  const sources: string[] = []
  for (let current = start; DECLARATION in current; current = Object.getPrototypeOf(current)) {
    if (!Object.hasOwn(current, DECLARATION)) sources.push(Function.prototype.toString.call(current))
  }
  return sources
}

/** Constructors and private members leave no trace on an instance, so the source decides. Any doubt means no. */
function hasNoHiddenSteps(source: string): boolean {
  return hasEmptyBody(source) || (source.startsWith('class') && !/constructor|#|\\u/.test(source))
}

/** After a line comment, the last opening brace might be part of that. */
function hasEmptyBody(source: string): boolean {
  const opening = source.lastIndexOf('{')
  const line = source.slice(source.lastIndexOf('\n', opening) + 1, opening)
  return source.startsWith('class') && source.slice(opening + 1).trim() === '}' && !line.includes('//')
}
