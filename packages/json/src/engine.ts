import type { JsonOptions } from '@modelcast/core'
import { checkOptions, type Def, hasFields, JSON_OPTIONS, unwrap } from '@modelcast/core/kit'

/** The engine that takes the place of `JSON.parse` or `JSON.stringify`: the call's, or else the outermost model's. */
export function engineFor<Name extends 'parse' | 'stringify'>(
  name: Name,
  def: Def | undefined,
  call: JsonOptions | undefined,
): JsonOptions[Name] {
  if (call) checkOptions(call, JSON_OPTIONS)
  const bare = def && unwrap(def)
  return call?.[name] ?? (bare && hasFields(bare) ? bare.config.json?.[name] : undefined)
}
