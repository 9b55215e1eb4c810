import type { Built, ModelDef, Values } from '../def/def'
import { shared } from '../def/shared'
import { blueprintOf, learnBlueprint } from './blueprint'
import { recordDefaults } from './defaults-record'
import { watch } from './watch'

/** What `instantiate` tells the base constructor, past the subclass's own. */
export interface Handoff extends Built {
  readonly def: ModelDef
  /** The arguments that are trusted. Any others are validated. */
  readonly args: readonly unknown[]
  /** Whether the instance is new, and not a copy of one that is finished already. */
  readonly isNew: boolean
  /** Set for a class's first instance: takes over the last step, which is to make the fields read-only. */
  readonly postpone: ((instance: object, seal: () => void) => void) | undefined
}

let slot: { handoff?: Handoff | undefined } | undefined

function handoffSlot(): NonNullable<typeof slot> {
  slot ??= shared('handoff', () => ({}))
  return slot
}

/** The handoff for this class, if one is waiting. It can be taken once. */
export function takeHandoff(def: ModelDef): Handoff | undefined {
  const { handoff } = handoffSlot()
  if (handoff?.def !== def) return undefined
  handoffSlot().handoff = undefined
  return handoff
}

/** Builds an instance from values that are known to be good, through the class's own constructor. */
export function instantiate(def: ModelDef, built: Built, isNew: boolean): object {
  const { values, defaults, isParsed } = built
  const blueprint = blueprintOf(def)
  if (blueprint.isInert && !def.config.frozen) {
    const instance = Object.assign(Object.create(def.class.prototype), values)
    if (defaults) recordDefaults(instance, defaults)
    return instance
  }
  if (def.style.create) {
    const instance = def.style.create(def, built, isNew)
    const isAsGiven = (key: string): boolean => key in values && Object.is(values[key], (instance as Values)[key])
    if (!blueprint.classFields) learnBlueprint(def, instance, isAsGiven)
    return instance
  }
  const args = def.style.toArguments(def, values)
  if (blueprint.classFields) return construct({ def, args, values, defaults, isParsed, isNew, postpone: undefined })

  let conclude: (() => void) | undefined
  const postpone = (instance: object, seal: () => void): void => {
    const endWatch = watch(def, instance as Values)
    conclude = () => {
      const { untouched, assigned } = endWatch()
      learnBlueprint(def, instance, (key) => untouched.has(key) && Object.hasOwn(values, key))
      seal()
      Object.assign(instance, assigned)
    }
  }
  const first = construct({ def, args, values, defaults, isParsed, isNew, postpone })
  conclude?.()
  // Being watched has left the first instance in a slow layout.
  return blueprint.isInert ? instantiate(def, { values, defaults }, isNew) : first
}

function construct(handoff: Handoff): object {
  const outer = handoffSlot().handoff
  handoffSlot().handoff = handoff
  try {
    return Reflect.construct(handoff.def.class, handoff.args)
  } finally {
    handoffSlot().handoff = outer
  }
}
