import { isObject, isPlain, isProcessEnv } from '../../../def/classify'
import type { Values } from '../../../def/def'
import { fieldMode } from '../../../engine/mode'
import { parts } from '../../../engine/parts'
import { COERCED, type FAIL, report, type State } from '../../../engine/state'
import { Fault } from '../../../issues/issue'
import { RESHAPED } from '../../union/fit'
import type { Layout } from '../plan'
import { attributeReaderFor, readAttributes } from './attributes'

/** Turns any other sort of object that a model takes into an ordinary one. It is undefined for what a model refuses. */
export function toOrdinary(layout: Layout, input: unknown, state: State): Values | typeof FAIL | undefined {
  if (!isObject(input)) return undefined
  if (isPlain(input) && !isProcessEnv(input)) return { ...input }
  const { def, slots, mode } = layout
  const isStrict = mode.isStrict || fieldMode(mode, def.config).isStrict
  const text = parts.source?.readText(layout, input, Boolean(isStrict || def.config.prepare))
  if (text) return text
  if (isProcessEnv(input)) return { ...input }
  const keyOf = (name: string): string => slots.find((slot) => slot.name === name)?.keys[0] ?? name
  const row = def.kind === 'model' && !isStrict ? def.style.readInput?.(def, input, keyOf) : undefined
  if (row instanceof Fault) return report(state, row, input, def)
  const read = row ? undefined : attributeReaderFor(input, def.config, mode, state)
  if (row || read) state.coercion |= COERCED | RESHAPED
  return read ? readAttributes(input, read, slots, state) : row
}
