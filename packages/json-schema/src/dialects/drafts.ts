import { type JsonSchema, keywords, without } from '../schema'
import type { Dialect } from './dialect'
import { withLoneRef } from './subschemas'

const UNFIT_IN_NAMES = /[^\p{L}\p{N}._-]/gu

/** JSON Schema 2020-12. */
export const DRAFT_2020_12: Dialect = {
  target: 'draft-2020-12',
  home: ['$defs'],
  unfitInNames: UNFIT_IN_NAMES,
  listsAliasChoices: true,
  requiresAll: false,
  rewrite: (schema) => schema,
}

function toDraft07(schema: JsonSchema): JsonSchema {
  // The validators that still use this draft, such as Fastify's, refuse a keyword that they do not know.
  const { prefixItems, ...known } = without(schema, ['contentSchema', 'discriminator', 'x-enum-varnames'])
  return withLoneRef(
    prefixItems ? keywords({ ...known, items: prefixItems, additionalItems: known.items }) : known,
    'allOf',
  )
}

/** JSON Schema draft 7. It says so, since without `$schema` a reader takes it for the latest draft. */
export const DRAFT_07: Dialect = {
  unfitInNames: UNFIT_IN_NAMES,
  listsAliasChoices: true,
  requiresAll: false,
  target: 'draft-07',
  home: ['definitions'],
  header: { $schema: 'http://json-schema.org/draft-07/schema#' },
  rewrite: toDraft07,
}
