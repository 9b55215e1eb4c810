import { isRoot } from '../../../def/kinds'
import { js } from '../../../engine/code'
import type { State } from '../../../engine/state'
import { EMPTIED } from '../../union/fit'
import type { Layout, Step } from '../plan'

/** Tells a union when a member that needs no field would ignore every key of its input. */
export function unreadInputStep({ def, slots, extra, mode }: Layout): Step | undefined {
  if (!mode.inUnion || mode.isRecheck || extra !== 'ignore' || isRoot(def)) return undefined
  if (slots.some(({ field }) => field.presence === 'required')) return undefined
  const known = new Set(slots.flatMap(({ keys }) => keys))

  function rate(input: unknown, state: State): void {
    const keys = Object.keys(input as object)
    if (keys.length > 0 && !keys.some((key) => known.has(key))) state.coercion |= EMPTIED
  }
  return { stage: 'values', run: (job) => rate(job.input, job.state), emit: () => js`${rate}(input, state);` }
}
