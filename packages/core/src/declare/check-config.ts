import type { Config } from '../def/config'
import type { FieldedDef } from '../def/def'
import { checkOptions, type OptionKind, optionsOfKind } from './check-options'

const FLAG = 'boolean'

/** What an `encoders` option takes. */
export const ENCODERS: OptionKind = {
  wants: 'the result of encoders(...)',
  test: (value: Config['encoders']) => Boolean(value?.merge),
}

/** What each key of a model's config takes. */
const CONFIG: Record<keyof Config, OptionKind> = {
  extra: ['ignore', 'forbid', 'allow'],
  strict: FLAG,
  frozen: FLAG,
  validateAssignment: FLAG,
  validateDefault: FLAG,
  aliasGenerator: 'function or object',
  populateByName: FLAG,
  pathsByAlias: FLAG,
  fromAttributes: 'boolean or function',
  instances: ['keep', 'copy', 'deep-copy', 'revalidate', 'revalidate-subclasses'],
  strings: 'object',
  numbers: 'object',
  bytes: 'object',
  coerceNumbersToString: FLAG,
  emptyAsAbsent: FLAG,
  prepare: 'function',
  computed: 'object',
  messages: 'object',
  hideInput: FLAG,
  encoders: ENCODERS,
  json: 'object',
  validateOnDump: FLAG,
  id: 'string',
  title: 'string or function',
  description: 'string or function',
  fieldTitles: 'boolean, object or function',
  schemaExtra: 'object or function',
  defaultsRequired: FLAG,
  schemaMode: ['input', 'output'],
  metadata: 'object',
}

/** What the `json` config and option take. */
export const JSON_OPTIONS: Record<keyof NonNullable<Config['json']>, OptionKind> = {
  bigint: ['string', 'number'],
  infNan: ['null', 'string'],
  duration: ['iso', 'seconds'],
  parse: 'function',
  stringify: 'function',
}

/** Throws a `DefinitionError` for a misspelt config key, or a value of the wrong sort. */
export function checkConfig(def: FieldedDef): void {
  const { config } = def
  const added = def.kind === 'model' ? def.style.configOptions : undefined
  checkOptions(config, added ? { ...CONFIG, ...added } : CONFIG)
  if (config.strings) checkOptions(config.strings, optionsOfKind('string'))
  if (config.numbers) checkOptions(config.numbers, optionsOfKind('number'))
  if (config.bytes) checkOptions(config.bytes, optionsOfKind('bytes'))
  if (config.messages) {
    checkOptions(
      config.messages,
      Object.fromEntries(Object.keys(config.messages).map((code) => [code, 'string or function'])),
    )
  }
  if (config.json) checkOptions(config.json, JSON_OPTIONS)
  if (typeof config.aliasGenerator === 'object') {
    checkOptions(config.aliasGenerator, { input: 'function', output: 'function' })
  }
}
