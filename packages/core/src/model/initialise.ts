import type { Built, ModelDef } from '../def/def'
import { memoize } from '../def/memoize'
import { fieldsOf } from '../fields/fields'
import { refusedBySuper } from '../parse/assembly'
import { tierFor } from '../parse/entry'
import { INIT, VALUES_ONLY } from '../parse/mode'
import { failureOf, run } from '../parse/run'
import { needsSealing, seal } from '../parse/seal'
import { FAIL, newState } from '../parse/state'
import { recordDefaults } from '../values/defaults-record'
import { takeHandoff } from '../values/instantiate'

// Worked out once for each class, since its constructor is a hot path.
const planOf = memoize((def: ModelDef) => {
  const { parsed, stored } = fieldsOf(def)
  return {
    tier: tierFor(def, INIT | VALUES_ONLY),
    initOnly: parsed.filter((field) => !stored.includes(field)),
    finish: def.style.finisher?.(def),
    isSealed: needsSealing(def),
  }
})

/** The base constructor: it validates its arguments, unless they are the very ones that a parse has handed on. */
export function initialise(instance: object, def: ModelDef, args: readonly unknown[]): void {
  const handoff = takeHandoff(def)
  const isTrusted = handoff?.args.every((arg, index) => Object.is(arg, args[index]))
  const built = isTrusted ? (handoff as Built) : parseArguments(def, args, handoff !== undefined)
  const { finish, isSealed } = planOf(def)
  fill(instance, def, built)
  if (handoff?.isNew !== false) finish?.(instance, built.values)
  if (handoff?.postpone) handoff.postpone(instance, () => isSealed && seal(def, instance))
  else if (isSealed) seal(def, instance)
}

function parseArguments(def: ModelDef, args: readonly unknown[], isInsideParse: boolean): Built {
  const init = def.style.fromArguments(def, args)
  const unchecked = def.style.skipValidation?.(def, init)
  if (unchecked) return unchecked
  const state = newState()
  const built = run(planOf(def).tier.parse, init, state)
  if (built !== FAIL) return built as Built
  const { error } = failureOf(def, state)
  if (isInsideParse) refusedBySuper.add(error)
  throw error
}

function fill(instance: object, def: ModelDef, { values, defaults }: Built): void {
  const { initOnly } = planOf(def)
  const kept = initOnly.length > 0 ? { ...values } : values
  for (const { name } of initOnly) delete kept[name]
  Object.assign(instance, kept)
  if (defaults) recordDefaults(instance, defaults)
}
