import { setOwn } from '../../../def/classify'
import type { FieldedDef, Values } from '../../../def/def'
import { DEFAULT_MODE, type Mode } from '../../../engine/mode'
import { type FAIL, report, type State } from '../../../engine/state'
import { fault } from '../../../issues/issue'
import { holdsSecrets, UNDECLARED } from '../../../issues/redact'
import { fieldsOf } from '../fields'
import type { Slot } from '../slots'

/** Reports a key that is no field. Where the model has secrets its value stays out, as it may be one under a typo. */
export function reportExtra(def: FieldedDef, key: string, input: unknown, state: State): typeof FAIL {
  const shown = holdsSecrets(def) ? undefined : input
  return report(state, fault('extra_forbidden', 'This key is not allowed'), shown, UNDECLARED, { key, next: undefined })
}

/** Makes the step that deals with the keys that no field read: it keeps them in `values`, or refuses them. */
export function extrasReader(
  def: FieldedDef,
  slots: readonly Slot[],
  keeps: boolean,
  mode: Mode = DEFAULT_MODE,
): (source: Values, values: Values, state: State) => void {
  const slotByKey = new Map(slots.flatMap((slot) => slot.keys.map((key) => [key, slot] as const)))
  const { parsed, computed } = fieldsOf(def)
  const taken = new Set([...parsed, ...computed].flatMap((field) => [field.name, field.outputKey, ...field.inputKeys]))
  const prototype: object = def.kind === 'model' ? def.class.prototype : Object.prototype

  return (source, values, state) => {
    for (const key of Object.keys(source)) {
      const slot = slotByKey.get(key)
      if (slot?.keyIn(source) === key) continue
      // An alias that was passed over may count as absent, and then it is no extra either.
      if ((slot ? slot.read({ [key]: source[key] }) : source[key]) === undefined) continue
      if (keeps && !taken.has(key) && !(key in prototype)) {
        setOwn(values, key, source[key])
        // As in pydantic, a union counts a key that is kept as half a field.
        if (mode.inUnion) state.supplied += 0.5
      } else reportExtra(def, key, source[key], state)
      if (state.stop) return
    }
  }
}
