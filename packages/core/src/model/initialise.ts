import type { Built, ModelDef } from '../def/def'
import { memoize } from '../def/memoize'
import { tierFor } from '../engine/entry'
import { INIT, withSetting } from '../engine/mode'
import { failureOf, run } from '../engine/run'
import { FAIL, newState } from '../engine/state'
import { blueprintOf } from '../instance/blueprint'
import { takeHandoff } from '../instance/construct'
import { recordDefaults } from '../instance/defaults-record'
import { refusedBySuper } from '../kinds/object/assembly'
import { fieldsOf } from '../kinds/object/fields'
import { needsSealing, seal } from '../kinds/object/steps/guard'

// Worked out once for each class, since its constructor is a hot path.
const planOf = memoize((def: ModelDef) => {
  const { parsed, stored } = fieldsOf(def)
  return {
    tier: tierFor(def, withSetting(INIT, 'inConstructor', true)),
    initOnly: parsed.filter((field) => !stored.includes(field)),
    finish: def.style.finisher?.(def),
    isSealed: needsSealing(def),
  }
})

/** The base constructor: it validates its arguments, unless they are the very ones that a parse has handed on. */
export function initialise(instance: object, def: ModelDef, args: readonly unknown[]): void {
  const { initOnly, finish, isSealed } = planOf(def)
  const handoff = takeHandoff(def)
  const built = handoff && areSame(handoff.args, args) ? handoff : parseArguments(def, args, handoff !== undefined)
  const kept = initOnly.length > 0 ? { ...built.values } : built.values
  for (const { name } of initOnly) delete kept[name]
  Object.assign(instance, kept)
  if (built.defaults) recordDefaults(instance, built.defaults)
  if (handoff?.isNew !== false) finish?.(instance, built.values)

  if (handoff?.postpone) handoff.postpone(instance, () => isSealed && seal(def, instance))
  // A user's code that has seen the values may have kept one, or put in its own.
  else if (isSealed) seal(def, instance, built.isParsed && !finish && (!handoff || blueprintOf(def).isInert))
}

function areSame(trusted: readonly unknown[], args: readonly unknown[]): boolean {
  return (trusted.length < args.length ? args : trusted).every((_, index) => Object.is(trusted[index], args[index]))
}

/** The values that a constructor's arguments stand for. What is wrong is thrown as a `ValidationError`. */
export function parseArguments(def: ModelDef, args: readonly unknown[], isInsideParse = false): Built {
  const init = def.style.fromArguments(def, args)
  const unchecked = !isInsideParse && def.style.skipValidation?.(def, init)
  if (unchecked) return unchecked
  const state = newState()
  const built = run(planOf(def).tier.parse, init, state)
  if (built !== FAIL) return built as Built
  const { error } = failureOf(def, state)
  if (isInsideParse) refusedBySuper.add(error)
  throw error
}
