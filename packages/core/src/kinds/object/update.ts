import type { Built, FieldedDef, ModelDef, Values } from '../../def/def'
import { INIT, type Mode, withSetting } from '../../engine/mode'
import { parts } from '../../engine/parts'
import { runOrThrow } from '../../engine/run'
import { FAIL, newState } from '../../engine/state'
import { withMessages } from '../../issues/messages'
import { fieldsOf } from './fields'
import { checkValues, parseSlots, startJob } from './interpret'
import { type Job, planOf } from './plan'
import { unknownKeysStep } from './steps/unknown-keys'

/**
 * Parses an update into an instance's values, and runs the `values` steps on the result. Neither is changed.
 * A key that is no field is refused, unless the model allows extras.
 */
export function parseUpdate(def: FieldedDef, current: Built, update: Values, mode: Mode, context?: unknown): Built {
  parts.extra ??= unknownKeysStep
  parts.updateFromArguments ??= updateFromArguments
  const plan = planOf(def, withSetting(mode, 'purpose', 'update'))
  const { stored } = fieldsOf(def)
  const updated = plan.slots.filter(({ name }) => Object.hasOwn(update, name))
  const job: Job = {
    ...startJob(plan, update, newState({ context })),
    // A dataclass's `initOnly` fields are gone, unless the update brings them.
    slots: plan.slots.filter((slot) => stored.includes(slot.field) || updated.includes(slot)),
    values: { ...current.values },
    defaults: { ...current.defaults },
  }
  const { values } = job
  for (const { name } of updated) {
    delete values[name]
    delete job.defaults?.[name]
  }

  const parse = withMessages(def.config, () => {
    if (!parseSlots(updated, job, 1)) return FAIL
    // What a recheck builds is only fit for rules to read: it has no extras, guards or record of defaults.
    if (mode.isRecheck)
      for (const { name } of updated) if (values[name] !== FAIL && name in values) values[name] = update[name]
    return checkValues(plan, job) ? values : FAIL
  })
  runOrThrow(def, parse, update, job.state)
  // A field that was absent before takes its declared place, not the last.
  const places = plan.slots.flatMap(({ name }) => (Object.hasOwn(values, name) ? [[name, undefined]] : []))
  return {
    ...current,
    values: Object.assign(Object.fromEntries(places), values),
    defaults: job.defaults,
    updated: Object.keys(update),
  }
}

/** Parses a copy's updated fields again, from the arguments that its constructor gave `super`. */
export function updateFromArguments(def: ModelDef, built: Built, args: readonly unknown[]): Built {
  const init = def.style.fromArguments(def, args)
  const values = (def.root ? { root: init } : init) as Values
  return parseUpdate(def, built, Object.fromEntries((built.updated ?? []).map((name) => [name, values[name]])), INIT)
}
