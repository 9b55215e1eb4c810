import type { Built, FieldedDef, Values } from '../../def/def'
import { INIT, withSetting } from '../../engine/mode'
import { type ParseResult, runOrThrow, runSafely } from '../../engine/run'
import { FAIL, newState } from '../../engine/state'
import { checkValues, finishJob, parseSlots, startJob } from './interpret'
import { planOf } from './plan'

/** Values as they are, with the defaults filled in. Unknown keys stay only where extras are allowed. */
export function trustedValues(def: FieldedDef, given: Values): Built {
  const plan = planOf(def, withSetting(INIT, 'purpose', 'trust'))
  const job = startJob(plan, given, newState())
  runOrThrow(def, () => (parseSlots(plan.slots, job, 0) ? job : FAIL), given, job.state)
  checkValues(plan, job)
  return { values: job.values, defaults: job.defaults }
}

/** Builds a model or an object from values that are parsed already. It fills the defaults and runs the rules. */
export function assemble(def: FieldedDef, values: Values, context?: unknown): ParseResult<unknown> {
  const plan = planOf(def, withSetting(INIT, 'purpose', 'assemble'))
  const job = startJob(plan, values, newState({ context }))
  return runSafely(def, () => (parseSlots(plan.slots, job, 1) ? finishJob(plan, job) : FAIL), values, job.state)
}
