import { type Infer, t } from '@modelcast/core'

/** The output tabs, in order. */
export const TABS = ['result', 'json', 'schema', 'types', 'signature', 'code', 'console'] as const

/** Whether a schema describes what is read or what is written. */
export const SCHEMA_MODES = ['input', 'output'] as const

/** The JSON Schema dialects on offer. */
export const SCHEMA_TARGETS = [
  'draft-2020-12',
  'draft-07',
  'openapi-3.1',
  'openapi-3.0',
  'openai-strict',
  'anthropic',
  'gemini',
] as const

/** What the input can be written as. */
export const FORMATS = ['json', 'query', 'form', 'env'] as const

/** The languages of `@modelcast/locales`, after the library's own messages. */
export const LOCALES = ['default', 'en', 'de', 'es', 'fr', 'ja', 'pt', 'zh'] as const

const off = t.boolean().default(false)

/**
 * All that a link or a draft holds. Both must open in every later release, so a new field needs a default, and any
 * other change needs a new `FORMAT_VERSION` with a way up from the old one.
 */
export const State = t.object({
  code: t.string(),
  input: t.string(),
  /** The name of the type that parses the input. Empty leaves the choice to the code. */
  type: t.string().default(''),
  format: t.enum(FORMATS).default('json'),
  /** What each variable starts with, in the format `env`. */
  prefix: t.string().default(''),
  locale: t.enum(LOCALES).default('default'),
  tab: t.enum(TABS).default('result'),
  rawIssues: off,
  parse: t.object({ strict: off, nullAsAbsent: off, emptyAsAbsent: off, exactNumbers: off }).default({}),
  dump: t
    .object({
      byAlias: t.boolean().default(true),
      excludeUnset: off,
      excludeDefaults: off,
      excludeNull: off,
      excludeComputed: off,
      subclassFields: off,
      revealSecrets: off,
      sortKeys: off,
    })
    .default({}),
  schema: t
    .object({ mode: t.enum(SCHEMA_MODES).default('input'), target: t.enum(SCHEMA_TARGETS).default('draft-2020-12') })
    .default({}),
})

/** All that a link or a draft holds. */
export type State = Infer<typeof State>

/** The name of an output tab. */
export type Tab = State['tab']

/** The name of an input format. */
export type Format = State['format']

/** The part of a state that says how the input is read. */
export type Reading = Pick<State, 'format' | 'prefix' | 'locale' | 'parse'>

/** The version that links and drafts are written in. */
export const FORMAT_VERSION = 1
