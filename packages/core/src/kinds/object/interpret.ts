import type { Values } from '../../def/def'
import { passes } from '../../engine/guard'
import type { Parse } from '../../engine/parser'
import { FAIL, type State } from '../../engine/state'
import { isOrdinary } from './inputs/ordinary'
import type { Job, Plan } from './plan'
import type { Slot } from './slot'

/** Runs a plan's `input` steps, and hands what they give to `next`. */
export function interpretInput(plan: Plan, next: Parse): Parse {
  return (input, state, depth) => {
    const job = startJob(plan, input, state, depth)
    for (const step of plan.steps.input) if (job.input !== FAIL) step.run(job)
    return job.input === FAIL ? FAIL : next(job.input, state, depth)
  }
}

/** Runs the rest of a plan on an ordinary object within the limit on depth. Any other input goes to `foreign`. */
export function interpret(plan: Plan, foreign: Parse): Parse {
  return (input, state, depth) => {
    if (!isOrdinary(input) || depth >= state.maxDepth) return foreign(input, state, depth)
    const job = startJob(plan, input, state, depth)
    return parseSlots(plan.slots, job, depth + 1) ? finishJob(plan, job) : FAIL
  }
}

/** A job with no values yet. Where it can be, the object that collects them is the instance itself. */
export function startJob(plan: Plan, input: unknown, state: State, depth = 0): Job {
  const { slots, prototype } = plan
  const result: Values | undefined = prototype === Object.prototype ? {} : prototype && Object.create(prototype)
  return {
    input,
    slots,
    state,
    depth,
    start: state.issues.length,
    values: result ?? {},
    defaults: undefined,
    isParsed: true,
    result,
  }
}

/**
 * Parses some slots from a job's input into its values. It is false if the parse must stop.
 * As in generated code, every slot has read its input before any parser runs.
 */
export function parseSlots(slots: readonly Slot[], job: Job, depth: number): boolean {
  const { values } = job
  const source = job.input as Values
  let from = job.start
  let later: unknown[] | undefined
  for (let index = 0; index < slots.length && from >= 0; index++) {
    const slot = slots[index] as Slot
    const input = later === undefined ? slot.read(source) : later[index]
    if (slot.guard !== undefined && passes(slot.guard, input)) values[slot.name] = input
    else {
      later ??= readAfter(slots, index, source)
      from = slot.run(input, job, from, depth)
    }
  }
  return from >= 0
}

function readAfter(slots: readonly Slot[], last: number, source: Values): unknown[] | undefined {
  if (last === slots.length - 1) return undefined
  const inputs: unknown[] = new Array(slots.length)
  for (let index = last + 1; index < slots.length; index++) inputs[index] = (slots[index] as Slot).read(source)
  return inputs
}

/** Runs a job's `values` steps, and says whether all is valid. */
export function checkValues(plan: Plan, job: Job): boolean {
  for (const step of plan.steps.values) step.run(job)
  return job.state.issues.length === job.start
}

/** Makes the result of a job whose values are valid. */
export function buildResult({ steps }: Plan, job: Job): unknown {
  for (const step of steps.instance) step.run(job)
  for (const step of steps.class) step.run(job)
  return job.result
}

/** Runs every step that follows the fields. */
export function finishJob(plan: Plan, job: Job): unknown {
  return checkValues(plan, job) ? buildResult(plan, job) : FAIL
}
