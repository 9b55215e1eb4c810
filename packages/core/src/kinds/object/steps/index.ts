import type { StepFactory } from '../plan'
import { allocateStep } from './allocate'
import { constructStep } from './construct'
import { freezeStep } from './freeze'
import { guardStep } from './guard'
import { postInitStep } from './post-init'
import { prepareStep } from './prepare'
import { rulesStep } from './rules'
import { unknownKeysStep } from './unknown-keys'
import { unreadInputStep } from './unread-input'
import { waitingRulesStep } from './waiting-rules'

/** Every step that a model can have, in the order in which they run. */
export const STEPS: readonly StepFactory[] = [
  prepareStep,
  unknownKeysStep,
  unreadInputStep,
  rulesStep,
  waitingRulesStep,
  allocateStep,
  postInitStep,
  freezeStep,
  guardStep,
  constructStep,
]
