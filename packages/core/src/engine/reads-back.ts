import type { Def } from '../def/def'
import { equalValues } from '../instance/equals'
import { withSettings } from './mode'
import { modeOf, type RunOptions } from './options'
import { parserFor } from './parser'
import { run } from './run'
import { FAIL, newState } from './state'

/** Whether a JSON value is read as this value. Only types count, so no check or hook is called. */
export function readsBack(def: Def, tree: unknown, value: unknown, options: RunOptions): boolean {
  const mode = withSettings(modeOf(options), { isFromJson: true, isUnchecked: true })
  const read = run(parserFor(def, mode).parse, tree, newState(options))
  return read !== FAIL && equalValues(def, read, value)
}
