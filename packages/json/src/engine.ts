import { DefinitionError, type JsonOptions } from '@modelcast/core'
import { checkOptions, type Def, hasFields, JSON_OPTIONS, unwrap } from '@modelcast/core/kit'
import type { JsonTextOptions } from './text-options'

/** Throws a `DefinitionError` for a call's `json` option that is misspelt or of the wrong sort. */
export function checkJsonOptions(call: JsonTextOptions | undefined): void {
  if (call) checkOptions(call, { ...JSON_OPTIONS, infNan: ['null', 'string', 'constants'] })
}

/** The engine that takes the place of `JSON.parse` or `JSON.stringify`: the call's, or else the outermost model's. */
export function engineFor<Name extends 'parse' | 'stringify'>(
  name: Name,
  def: Def | undefined,
  call: JsonTextOptions | undefined,
): JsonOptions[Name] {
  checkJsonOptions(call)
  const bare = def && unwrap(def)
  const engines = call as JsonOptions | undefined
  return engines?.[name] ?? (bare && hasFields(bare) ? bare.config.json?.[name] : undefined)
}

/** Throws for options that only modelcast's own reader or writer can obey. */
export function refuseEngine(name: 'parse' | 'stringify', options: string): never {
  throw new DefinitionError(`another JSON engine cannot obey ${options}. Drop that, or json.${name}.`)
}
