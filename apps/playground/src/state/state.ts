import { type Infer, t } from '@modelcast/core'

/** The output tabs, in order. */
export const TABS = ['result', 'json', 'schema', 'signature', 'code', 'console'] as const

/** Whether a schema describes what is read or what is written. */
export const SCHEMA_MODES = ['input', 'output'] as const

/** The JSON Schema dialects on offer. */
export const SCHEMA_TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.1', 'openapi-3.0', 'openai-strict'] as const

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
  tab: t.enum(TABS).default('result'),
  parse: t.object({ strict: off, nullAsAbsent: off, emptyAsAbsent: off }).default({}),
  dump: t
    .object({
      byAlias: t.boolean().default(true),
      excludeUnset: off,
      excludeDefaults: off,
      excludeNull: off,
      subclassFields: off,
      revealSecrets: off,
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

/** The version that links and drafts are written in. */
export const FORMAT_VERSION = 1
