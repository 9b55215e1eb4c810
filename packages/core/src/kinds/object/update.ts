import type { Built, FieldedDef, Values } from '../../def/def'
import { memoize } from '../../def/memoize'
import type { Mode } from '../../engine/mode'
import { runOrThrow } from '../../engine/run'
import { FAIL, locate, newState } from '../../engine/state'
import { defaultsOf } from '../../instance/defaults-record'
import { withMessages } from '../../issues/messages'
import { fieldsOf } from './fields'
import { type Slot, slotsOf } from './slots'
import { applyRules } from './steps/rules'
import { extrasReader } from './steps/unknown-keys'

const slotsByMode = memoize((_: FieldedDef) => new Map<Mode, Slot[]>())

/** `slotsOf`, for callers that are not themselves built once. */
export function cachedSlots(def: FieldedDef, mode: Mode): Slot[] {
  const slots = slotsByMode(def).get(mode) ?? slotsOf(def, mode)
  slotsByMode(def).set(mode, slots)
  return slots
}

/**
 * Parses an update into `values`, which are an instance's own, and runs the rules on the result. The instance is not
 * touched. A key that is no field is refused unless extras are allowed, so that a typo cannot get through.
 */
export function parseUpdate(
  def: FieldedDef,
  instance: object,
  values: Values,
  update: Values,
  mode: Mode,
  context?: unknown,
): Built {
  const slots = cachedSlots(def, mode)
  const { stored } = fieldsOf(def)
  const defaults = { ...defaultsOf(instance) }
  const updated = slots.filter(({ name }) => Object.hasOwn(update, name))

  const parse = withMessages(def.config, (_, state) => {
    let from = 0
    for (const slot of updated) {
      const { name } = slot
      const given = slot.read(update)
      const parsed = (given === undefined ? slot.absent : slot.parser.parse)?.(given, state, 1)
      // What a recheck builds is only fit for rules to read: it has no extras, guards or record of defaults.
      const value = mode.isRecheck && parsed !== FAIL ? given : parsed
      if (value === undefined) delete values[name]
      else values[name] = value
      if (given === undefined && slot.default) defaults[name] = slot.default.baseline(value)
      else delete defaults[name]
      if (value === FAIL) from = locate(state, from, name)
      if (from < 0) return FAIL
    }
    if (updated.length < Object.keys(update).length)
      extrasReader(def, slots, def.config.extra === 'allow')(update, values, state)
    // A dataclass's `initOnly` fields are gone, unless the update brings them.
    const known = slots.filter((slot) => stored.includes(slot.field) || updated.includes(slot))
    applyRules(def, known, { ...values, ...update }, values, state, 0)
    return state.issues.length > 0 ? FAIL : values
  })
  runOrThrow(def, parse, update, newState({ context }))
  // A field that was absent before takes its declared place, not the last.
  const ordered = Object.fromEntries(
    slots.filter(({ name }) => Object.hasOwn(values, name)).map(({ name }) => [name, undefined]),
  )
  return { values: Object.assign(ordered, values), defaults }
}
