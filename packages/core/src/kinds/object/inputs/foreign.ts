import { isObject, isPlain, isProcessEnv } from '../../../def/classify'
import type { Def, Values } from '../../../def/def'
import { fieldMode } from '../../../engine/mode'
import { COERCED, type FAIL, report, type State } from '../../../engine/state'
import { Fault } from '../../../issues/issue'
import { RESHAPED } from '../../union/fit'
import type { Layout } from '../plan'
import { attributeReaderFor, readAttributes } from './attributes'
import { isForm, readForm, withLiterals } from './form'

/** Turns any other sort of object that a model takes into an ordinary one. It is undefined for what a model refuses. */
export function toOrdinary(
  { def, slots, mode }: Layout,
  input: unknown,
  state: State,
): Values | typeof FAIL | undefined {
  if (!isObject(input)) return undefined
  if (isPlain(input) && !isProcessEnv(input)) return { ...input }
  const isStrict = mode.isStrict || fieldMode(mode, def.config).isStrict
  const typeOfKey = (key: string): Def | undefined => slots.find((slot) => slot.keys.includes(key))?.field.def
  const keepsText = Boolean(isStrict || def.config.prepare)
  if (isForm(input))
    return readForm(input, typeOfKey, Boolean(mode.emptyAsAbsent || def.config.emptyAsAbsent), keepsText)
  if (isProcessEnv(input)) {
    const entries = Object.entries(input)
    return Object.fromEntries(
      keepsText ? entries : entries.map(([key, text]) => [key, withLiterals(typeOfKey(key), text)]),
    )
  }
  const keyOf = (name: string): string => slots.find((slot) => slot.name === name)?.keys[0] ?? name
  const row = def.kind === 'model' && !isStrict ? def.style.readInput?.(def, input, keyOf) : undefined
  if (row instanceof Fault) return report(state, row, input, def)
  const read = row ? undefined : attributeReaderFor(input, def.config, mode, state)
  if (row || read) state.coercion |= COERCED | RESHAPED
  return read ? readAttributes(input, read, slots, state) : row
}
