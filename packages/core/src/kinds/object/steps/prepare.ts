import { isRoot } from '../../../def/kinds'
import { hookRunner } from '../../../engine/callbacks'
import { js } from '../../../engine/code'
import { FAIL, type State } from '../../../engine/state'
import { toOrdinary } from '../inputs/foreign'
import { isForm } from '../inputs/form'
import type { Layout, Step } from '../plan'

/** The config's `prepare` adjusts the whole input. It gets a form or a dataclass's row as an object. */
export function prepareStep(layout: Layout): Step | undefined {
  const { def, mode } = layout
  const hook = def.config.prepare
  if (!hook || mode.isUnchecked || mode.isRecheck) return undefined

  const adjust = hookRunner(hook, def, mode)
  const prepare = (input: unknown, state: State, depth: number): unknown => {
    const isKeyed = !isRoot(def) && (isForm(input) || Array.isArray(input))
    const source = (isKeyed && toOrdinary(layout, input, state)) || input
    return source === FAIL ? FAIL : adjust(source, input, state, depth)
  }
  return {
    stage: 'input',
    run(job) {
      job.input = prepare(job.input, job.state, job.depth)
    },
    emit: () => js`input = ${prepare}(input, state, depth);`,
  }
}
