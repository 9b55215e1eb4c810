import { need, parts } from '../../../engine/parts'
import { hasGuards } from '../fields'
import type { Layout, StepFactory } from '../plan'
import { allocateStep } from './allocate'
import { constructStep } from './construct'

/** The steps that a model asks for, in the order in which they run. Each may still find that a mode has no use for it. */
export function stepsFor({ def, mode, extra }: Layout): StepFactory[] {
  const { config, rules } = def
  return [
    config.prepare && need('prepare'),
    extra !== 'ignore' && need('extra'),
    mode.unionStep,
    rules.length > 0 && need('rules'),
    rules.some((rule) => rule.waits) && need('waitingRules'),
    allocateStep,
    parts.postInit,
    config.frozen ? need('frozen') : hasGuards(def) && need('validateAssignment'),
    constructStep,
  ].filter((factory) => typeof factory === 'function')
}
