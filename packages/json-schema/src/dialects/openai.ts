import { type JsonSchema, keywords, only } from '../schema'
import type { Dialect, Refuse } from './dialect'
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

function closedObject({ properties }: JsonSchema, refuse: Refuse): JsonSchema {
  if (!properties) refuse('openai-strict has no objects with free keys. Use an array of t.object({ key, value }).')
  return { required: Object.keys(properties), additionalProperties: false }
}

function uniformArray({ prefixItems = [], items, maxItems }: JsonSchema, refuse: Refuse): JsonSchema {
  const all = [...(prefixItems as JsonSchema[]), ...(items ? [items as JsonSchema] : [])]
  if (new Set(all.map((item) => JSON.stringify(item))).size > 1) {
    refuse('openai-strict has no tuples whose items differ. Use t.object, with a name for each item.')
  }
  // `items` must be there, even where there are none.
  return { items: all[0] ?? (maxItems === 0 ? { type: 'null' } : {}) }
}

function toOpenAi(schema: JsonSchema, refuse: Refuse): JsonSchema {
  const members = schema.anyOf ?? schema.oneOf
  const spelt = keywords({
    ...schema,
    ...(schema.type === 'object' &&
      (members && !schema.properties ? { type: undefined } : closedObject(schema, refuse))),
    ...(schema.type === 'array' && uniformArray(schema, refuse)),
    ...(members && { anyOf: members }),
    format: FORMATS.includes(schema.format as string) ? schema.format : undefined,
    // Every integer has these bounds, and they would cost tokens in each request.
    minimum: schema.minimum === Number.MIN_SAFE_INTEGER ? undefined : schema.minimum,
    maximum: schema.maximum === Number.MAX_SAFE_INTEGER ? undefined : schema.maximum,
  })
  if (!['type', 'anyOf', '$ref', 'enum', 'const'].some((keyword) => keyword in spelt)) {
    refuse(
      'openai-strict needs a type for every value, and this one may be anything. Declare its type, or use t.json to get it as text.',
    )
  }
  return withLoneRef(only(spelt, KEYWORDS), 'anyOf')
}

/** The subset that OpenAI's structured outputs take in strict mode. */
export const OPENAI_STRICT: Dialect = {
  target: 'openai-strict',
  home: ['$defs'],
  unfitInNames: /[^\w.-]/gu,
  listsAliasChoices: false,
  requiresAll: true,
  rewrite: toOpenAi,
  check: checkOpenAiLimits,
}
