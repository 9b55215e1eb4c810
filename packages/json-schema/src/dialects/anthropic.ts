import type { JsonSchema } from '../schema'
import { findCycle } from './cycles'
import type { Dialect, Refuse, Rewriting } from './dialect'
import { closedAndTyped, describingOthers, simplified } from './language-models'
import { withLoneRef } from './subschemas'

// What `transformJSONSchema` of @anthropic-ai/sdk 1.25 lets through.
const KEYWORDS = [
  ...['$ref', 'title', 'description', 'type', 'enum', 'const', 'anyOf'],
  ...['properties', 'required', 'additionalProperties', 'items'],
]
const FORMATS = ['date-time', 'time', 'date', 'duration', 'email', 'hostname', 'uri', 'ipv4', 'ipv6', 'uuid']

function toAnthropic(given: JsonSchema, refuse: Refuse, rewriting: Rewriting): JsonSchema {
  if (rewriting.mode === 'output' && given.properties && given.additionalProperties) {
    refuse("its extras are written too, which anthropic cannot say. Use mode: 'input'.")
  }
  const schema = closedAndTyped(simplified(given), 'anthropic', refuse)
  const minItems = schema.minItems as number | undefined
  const kept = [
    ...KEYWORDS,
    ...(FORMATS.includes(schema.format as string) ? ['format'] : []),
    ...(minItems === 0 || minItems === 1 ? ['minItems'] : []),
  ]
  const described = describingOthers(schema, kept, rewriting)
  // Anthropic's own SDK keeps a description beside a reference, but the AI SDK's provider drops it.
  return withLoneRef(minItems ? { ...described, minItems: 1 } : described, 'anyOf')
}

/** The subset that Anthropic's structured outputs and strict tools take. */
export const ANTHROPIC: Dialect = {
  target: 'anthropic',
  home: ['$defs'],
  unfitInNames: /[^\w.-]/gu,
  listsAliasChoices: false,
  requiresAll: false,
  hasOnlyAnyOf: true,
  rewrite: toAnthropic,
  check(root, resolve, refuse) {
    const cycle = findCycle(root, resolve, 'any')
    if (cycle) {
      refuse(`anthropic has no recursion, and ${cycle} leads back to itself. Use a flat list with ids, or t.json.`)
    }
  },
}
