import { getOwn } from '../def/classify'
import type { FieldedDef, Values } from '../def/def'
import { reportRefusal, runTest } from './callbacks'
import type { Slot } from './slots'
import { FAIL, locate, type State } from './state'

/** Runs each rule whose fields are valid, even if others are not. In `values`, a field that failed holds `FAIL`. */
export function applyRules(
  def: FieldedDef,
  slots: readonly Slot[],
  source: Values,
  values: Values,
  state: State,
): void {
  const slotNamed = (name: unknown): Slot | undefined => slots.find((slot) => slot.name === name)
  for (const rule of def.rules) {
    if (state.stop) return
    const names = rule.fields ?? slots.map((slot) => slot.name)
    // A dataclass's `initOnly` fields are gone by the time that an instance is checked again.
    const isReady = names.every((name) => values[name] !== FAIL && slotNamed(name))
    if (!isReady || rule.needs?.some((name) => getOwn(values, name) === undefined)) continue

    const given: Values = {}
    for (const name of names) if (getOwn(values, name) !== undefined) given[name] = values[name]
    const refusal = runTest(rule, given, state)
    if (!refusal) continue

    const [head = rule.at, ...deeper] = refusal.path ?? []
    const slot = slotNamed(head)
    if (!slot) {
      reportRefusal(state, refusal, def.kind === 'model' && def.root ? source.root : source, def, refusal.isWorded)
      continue
    }
    const from = state.issues.length
    reportRefusal(
      state,
      { ...refusal, path: deeper },
      getOwn(source, slot.keyIn(source)),
      slot.field.def,
      refusal.isWorded,
    )
    if (!(def.kind === 'model' && def.root)) locate(state, from, slot.pathIn(source))
  }
}
