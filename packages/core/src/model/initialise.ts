import type { ModelDef } from '../def/def'
import { NEW } from '../engine/mode'
import { need } from '../engine/parts'
import { runOrThrow, runSafely } from '../engine/run'
import { newState } from '../engine/state'
import { type Tier, tierFor } from '../engine/tiers'
import { instantiate } from '../instance/construct'
import { refusedBySuper, takeHandoff } from '../instance/constructors'

/** What the base constructor gives its subclass as `this`. It validates its arguments, unless a parse handed them on. */
export function initialise(def: ModelDef, tier: Tier, args: readonly unknown[]): object {
  const handoff = takeHandoff(def)
  if (!handoff) return parseArguments(def, tier, args)
  const { built, given } = handoff
  const isTrusted = areSame(handoff.args, args)
  if (built.isCopy) {
    const { noteCopied, copiedValues } = need('copying')
    return noteCopied(built, instantiate(def, copiedValues(handoff, isTrusted ? undefined : args), NEW))
  }
  if (isTrusted) return instantiate(def, { values: given, defaults: built.defaults }, NEW)
  const result = runSafely(def, tier.parse, def.style.fromArguments(def, args), newState())
  if (result.success) return result.data as object
  refusedBySuper.add(result.error)
  throw result.error
}

function areSame(trusted: readonly unknown[], args: readonly unknown[]): boolean {
  return (trusted.length < args.length ? args : trusted).every((_, index) => Object.is(trusted[index], args[index]))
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
