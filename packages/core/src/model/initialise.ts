import type { Built, ModelDef, Values } from '../def/def'
import { INIT, NEW } from '../engine/mode'
import { runOrThrow, runSafely } from '../engine/run'
import { newState } from '../engine/state'
import { type Tier, tierFor } from '../engine/tiers'
import { instantiate } from '../instance/construct'
import { type Handoff, refusedBySuper, takeHandoff } from '../instance/constructors'
import { keptFields, noteCopied } from '../instance/keep-values'
import { putBack } from '../instance/undo'
import { parseUpdate } from '../kinds/object/update'

/** What the base constructor gives its subclass as `this`. It validates its arguments, unless a parse handed them on. */
export function initialise(def: ModelDef, tier: Tier, args: readonly unknown[]): object {
  const handoff = takeHandoff(def)
  if (!handoff) return parseArguments(def, tier, args)
  const { built, given } = handoff
  const isTrusted = areSame(handoff.args, args)
  if (built.isCopy) return noteCopied(built, instantiate(def, copiedValues(handoff, isTrusted ? undefined : args), NEW))
  if (isTrusted) return instantiate(def, { values: given, defaults: built.defaults }, NEW)
  const result = runSafely(def, tier.parse, def.style.fromArguments(def, args), newState())
  if (result.success) return result.data as object
  refusedBySuper.add(result.error)
  throw result.error
}

function areSame(trusted: readonly unknown[], args: readonly unknown[]): boolean {
  return (trusted.length < args.length ? args : trusted).every((_, index) => Object.is(trusted[index], args[index]))
}

/** A constructor has a say only in the fields of a copy that are updated. `otherArgs` are those that it gave `super`. */
function copiedValues({ def, built, given }: Handoff, otherArgs: readonly unknown[] | undefined): Built {
  if (!built.updated) return built
  if (!otherArgs) {
    for (const name of keptFields(def, built)) putBack(given, name, built.values[name])
    return { ...built, values: given }
  }
  const init = def.style.fromArguments(def, otherArgs)
  const values = (def.root ? { root: init } : init) as Values
  return parseUpdate(def, built, Object.fromEntries(built.updated.map((name) => [name, values[name]])), INIT)
}

/** The instance that a constructor's arguments stand for. What is wrong is thrown as a `ValidationError`. */
function parseArguments(def: ModelDef, tier: Tier, args: readonly unknown[]): object {
  const init = def.style.fromArguments(def, args)
  const unchecked = def.style.skipValidation?.(def, init)
  if (unchecked) return instantiate(def, unchecked, NEW)
  return (tier.entry ? tier.entry.parse(init) : runOrThrow(def, tier.parse, init, newState())) as object
}

/** Does what `new` does, for a class that has no generated base to do it. */
export function constructAdapted(def: ModelDef, args: readonly unknown[]): object {
  return parseArguments(def, tierFor(def, NEW), args)
}
