import type { Built, FieldedDef } from '../def/def'
import { INIT, type Mode } from '../engine/mode'
import { buildResult } from '../kinds/object/interpret'
import { type Job, planOf } from '../kinds/object/plan'
import { withExtrasKept } from './defaults-record'

/** Whether values make a new instance, and not a plain copy of one that is finished already. */
export function isNew({ isCopy, updated }: Built): boolean {
  return !isCopy || updated !== undefined
}

/**
 * Builds an instance, or a `t.object`'s value, from values that are known to be good. It runs the same steps that end
 * a parse. Under the mode of `new`, it stops where the base constructor returns.
 */
export function instantiate(def: FieldedDef, built: Built, mode: Mode = INIT): object {
  const plan = planOf(def, mode)
  const { values, isCopy, updated, original, copyOther } = built
  const defaults = built.hasStrayExtras ? withExtrasKept(built.defaults) : built.defaults
  const { slots } = plan
  // The steps that follow the values report no issue outside a parse, so they need no state.
  const job = { slots, values, defaults, isCopy, updated, original, copyOther, result: undefined } as Job
  return buildResult(plan, job) as object
}
