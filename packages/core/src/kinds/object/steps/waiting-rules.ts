import type { Rule, Values } from '../../../def/def'
import { isRoot } from '../../../def/kinds'
import { js } from '../../../engine/code'
import type { Collector, Waiting } from '../../../engine/waiting/collector'
import { cannotWait } from '../../../engine/waiting/waits'
import type { Job, Layout, Step } from '../plan'
import { reportRule } from '../rule-issues'
import { slotsNamed, valuesFor } from './rules'

/** Notes each `ruleAsync` whose fields are valid so far, to start once their own waiting checks have passed. */
export function waitingRulesStep(layout: Layout): Step | undefined {
  const { def, slots, mode } = layout
  if (mode.waiting === 'skip') return undefined
  if (!mode.waiting) throw cannotWait(`A rule of ${def.name}`)

  function collect(rule: Rule, { input, values, state, depth }: Job): void {
    const { checks, place } = state.waiting as Collector
    const source = input as Values
    const value = valuesFor(rule, slots, values)
    if (!value) return
    const after = isRoot(def)
      ? checks.slice(place.first).filter((other) => other.place !== place)
      : (slotsNamed(rule.fields, slots) ?? []).flatMap((slot) => place.parts?.get(slot.pathIn(source))?.checks ?? [])
    const report: Waiting['report'] = (objections, later) => reportRule(layout, rule, objections, source, later)
    checks.push({ check: rule, value, place, depth, after, report })
  }

  return {
    stage: 'values',
    run(job) {
      for (const rule of def.rules) if (rule.waits) collect(rule, job)
    },
    // A model that collects checks always runs as closures.
    emit: () => js``,
  }
}
