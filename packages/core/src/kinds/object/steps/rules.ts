import { getOwn } from '../../../def/classify'
import type { FieldedDef, Rule, Values } from '../../../def/def'
import { reportRefusal, runTest } from '../../../engine/callbacks'
import { type Draft, FAIL, locate, type State } from '../../../engine/state'
import type { Slot } from '../slots'

/**
 * Runs each rule whose fields are valid, even if others are not. In `values`, a field that failed holds `FAIL`.
 * The model's own issues begin at `start`.
 */
export function applyRules(
  def: FieldedDef,
  slots: readonly Slot[],
  source: Values,
  values: Values,
  state: State,
  start: number,
): void {
  const isRoot = def.kind === 'model' && def.root
  const beforeRules = state.issues.length
  for (const rule of def.rules) {
    if (state.stop) break
    const given = valuesFor(rule, slots, values)
    const refusal = given && runTest(rule, given, state)
    if (!refusal) continue

    const [head = rule.at, ...path] = refusal.path ?? []
    const slot = slots.find(({ name }) => name === head)
    const from = state.issues.length
    if (slot)
      reportRefusal(state, { ...refusal, path }, getOwn(source, slot.keyIn(source)), slot.field.def, refusal.isWorded)
    else reportRefusal(state, refusal, isRoot ? source.root : source, def, refusal.isWorded)
    if (slot && !isRoot) locate(state, from, slot.pathIn(source))
  }
  if (state.issues.length > beforeRules) sortByField(state.issues, start, slots, source)
}

/** What a rule is given, or undefined if it cannot run yet. */
function valuesFor({ fields, needs }: Rule, slots: readonly Slot[], values: Values): Values | undefined {
  // A dataclass's `initOnly` fields are gone by the time that an instance is checked again.
  if (fields?.some((name) => !slots.some((slot) => slot.name === name))) return undefined
  if (needs?.some((name) => getOwn(values, name) === undefined)) return undefined
  const given: Values = {}
  for (const name of fields ?? slots.map((slot) => slot.name)) {
    const value = getOwn(values, name)
    if (value === FAIL) return undefined
    if (value !== undefined) given[name] = value
  }
  return given
}

/** Moves a rule's issue to the field that it is reported at. Extra keys and the whole model come last. */
function sortByField(issues: Draft[], start: number, slots: readonly Slot[], source: Values): void {
  const ranks = new Map<unknown, number>(slots.map((slot, index) => [slot.pathIn(source), index]))
  const rankOf = ({ path }: Draft): number => ranks.get(path?.key) ?? slots.length
  for (const draft of issues.splice(start).sort((a, b) => rankOf(a) - rankOf(b))) issues.push(draft)
}
