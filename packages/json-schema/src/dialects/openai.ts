import { type JsonSchema, keywords, only } from '../schema'
import type { Dialect, Refuse } from './dialect'
import { closedAndTyped, simplified } from './language-models'
import { checkOpenAiLimits } from './openai-limits'
import { withLoneRef } from './subschemas'

const KEYWORDS = [
  ...[
    '$ref',
    'title',
    'description',
    'type',
    'enum',
    'const',
    'anyOf',
    'properties',
    'required',
    'additionalProperties',
  ],
  ...['items', 'minItems', 'maxItems', 'minLength', 'maxLength', 'pattern', 'format'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
]
const FORMATS = ['date-time', 'time', 'date', 'duration', 'email', 'hostname', 'ipv4', 'ipv6', 'uuid']

function toOpenAi(given: JsonSchema, refuse: Refuse): JsonSchema {
  const schema = closedAndTyped(simplified(given), 'openai-strict', refuse)
  const spelt = keywords({
    ...schema,
    ...(schema.properties && { required: Object.keys(schema.properties) }),
    format: FORMATS.includes(schema.format as string) ? schema.format : undefined,
  })
  return withLoneRef(only(spelt, KEYWORDS), 'anyOf')
}

/** The subset that OpenAI's structured outputs take in strict mode. */
export const OPENAI_STRICT: Dialect = {
  target: 'openai-strict',
  home: ['$defs'],
  unfitInNames: /[^\w.-]/gu,
  listsAliasChoices: false,
  requiresAll: true,
  hasOnlyAnyOf: true,
  rewrite: toOpenAi,
  check: checkOpenAiLimits,
}
