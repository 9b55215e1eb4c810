import { type JsonSchema, without } from '../schema'
import { findCycle } from './cycles'
import type { Dialect, Refuse, Rewriting } from './dialect'
import { describingOthers, simplified } from './language-models'
import { withLoneRef } from './subschemas'

// What @google/genai 3.6 lists for `responseJsonSchema`, but for `enum`, which takes only some values.
const KEYWORDS = [
  ...['$id', '$anchor', '$ref', 'title', 'description', 'type', 'format', 'anyOf', 'minimum', 'maximum'],
  ...['items', 'prefixItems', 'minItems', 'maxItems'],
  ...['properties', 'required', 'additionalProperties', 'propertyOrdering'],
]

/** An integer's exclusive bound is the next inclusive one. Any other stays, for the description. */
function withInclusiveBound(schema: JsonSchema, name: string, exclusive: string, sign: 1 | -1): JsonSchema {
  const bound = schema[exclusive]
  if (typeof bound !== 'number') return schema
  if (schema.type !== 'integer') return { [name]: bound, ...schema }
  const inclusive = (schema[name] as number | undefined) ?? bound
  const tightest = Math.max(Math.floor(sign * bound) + 1, sign * inclusive)
  // Adding 0 turns -0 into 0.
  return { ...without(schema, [exclusive]), [name]: sign * tightest + 0 }
}

function toGemini(given: JsonSchema, _: Refuse, rewriting: Rewriting): JsonSchema {
  let schema = simplified('const' in given ? { ...without(given, ['const']), enum: [given.const] } : given)
  schema = withInclusiveBound(schema, 'minimum', 'exclusiveMinimum', 1)
  schema = withInclusiveBound(schema, 'maximum', 'exclusiveMaximum', -1)
  const keepsEnum = schema.enum?.every((value) => typeof value === 'string' || typeof value === 'number')
  return withLoneRef(describingOthers(schema, keepsEnum ? [...KEYWORDS, 'enum'] : KEYWORDS, rewriting), 'anyOf')
}

/** The subset that Gemini takes as `responseJsonSchema` and `parametersJsonSchema`. */
export const GEMINI: Dialect = {
  target: 'gemini',
  home: ['$defs'],
  unfitInNames: /[^\w.-]/gu,
  listsAliasChoices: false,
  requiresAll: false,
  hasOnlyAnyOf: true,
  rewrite: toGemini,
  check(root, resolve, refuse) {
    const cycle = findCycle(root, resolve, 'required')
    if (cycle) {
      refuse(
        `gemini has recursion only through an optional property, and ${cycle} leads back to itself without one. Add .optional() or a default.`,
      )
    }
  },
}
