import type { Built, FieldedDef } from '../def/def'
import { need, type Parts, parts } from '../engine/parts'
import { instantiate } from './construct'
import type { Handoff } from './constructors'
import { keepingValues, keptFields, noteCopied } from './keep-values'
import { putBack } from './undo'

/** What keeps a class's constructors from adjusting the values of a copy again. */
export const COPYING: Parts['copying'] = { keepingValues, noteCopied, copiedValues }

/** `instantiate`, for values that may be those of a finished instance. */
export function instantiateCopy(def: FieldedDef, built: Built): object {
  parts.copying ??= COPYING
  return instantiate(def, built)
}

/** A constructor has a say only in the fields of a copy that are updated. `otherArgs` are those that it gave `super`. */
export function copiedValues({ def, built, given }: Handoff, otherArgs: readonly unknown[] | undefined): Built {
  if (!built.updated) return built
  if (!otherArgs) {
    for (const name of keptFields(def, built)) putBack(given, name, built.values[name])
    return { ...built, values: given }
  }
  return need('updateFromArguments')(def, built, otherArgs)
}
