import { js } from '../../../engine/code'
import { isNew } from '../../../instance/construct'
import type { Layout, Step } from '../plan'
import { emitValues } from './allocate'

/** Runs a dataclass's `postInit` on a new instance. A copy has been through that already, unless it is updated. */
export function postInitStep(layout: Layout): Step | undefined {
  const { def, mode } = layout
  const finish = def.kind === 'model' && !mode.isRecheck && def.style.finisher?.(def)
  if (!finish) return undefined
  return {
    stage: 'instance',
    run: (job) => isNew(job) && finish(job.result as object, job.values),
    emit: () => js`{ ${emitValues(layout)} ${finish}(result, values); }`,
  }
}
