import type { Parse } from '../../../engine/parser'
import { FAIL } from '../../../engine/state'
import { finishJob, startJob } from '../interpret'
import type { Plan } from '../plan'
import type { Slot } from '../slot'

/** A root model's one field is the whole input, so it is never missing, and its issues have no key in front. */
export function rootParser(plan: Plan): Parse {
  const slot = plan.slots[0] as Slot
  return (input, state, depth) => {
    const job = startJob(plan, { root: input }, state, depth)
    const fallback = input === undefined ? slot.default : undefined
    job.values.root = (fallback?.fill ?? slot.parser.parse)(input, state, depth)
    if (job.values.root === FAIL) return FAIL
    job.defaults = fallback && { root: fallback.baseline(job.values.root) }
    return finishJob(plan, job)
  }
}
