import type { JsonOptions } from '@modelcast/core'
import { checkOptions, type Def, hasFields, JSON_OPTIONS, unwrap } from '@modelcast/core/kit'

/** Throws a `DefinitionError` for a call's `json` option that is misspelt or of the wrong sort. */
export function checkJsonOptions(call: JsonOptions | undefined): void {
  if (call) checkOptions(call, JSON_OPTIONS)
}

/** The engine that takes the place of `JSON.parse` or `JSON.stringify`: the call's, or else the outermost model's. */
export function engineFor<Name extends 'parse' | 'stringify'>(
  name: Name,
  def: Def | undefined,
  call: JsonOptions | undefined,
): JsonOptions[Name] {
  checkJsonOptions(call)
  const bare = def && unwrap(def)
  return call?.[name] ?? (bare && hasFields(bare) ? bare.config.json?.[name] : undefined)
}
