import type { SchemaTarget } from '../options'
import { type JsonSchema, keywords, only, without } from '../schema'
import type { Refuse, Rewriting } from './dialect'
import { mapSubschemas } from './subschemas'

/** A schema with `anyOf` for `oneOf`, and without what would cost tokens in each request and tell nothing. */
export function simplified(schema: JsonSchema): JsonSchema {
  const members = schema.anyOf ?? schema.oneOf
  return keywords({
    ...without(schema, ['oneOf', 'discriminator', 'readOnly', 'writeOnly']),
    ...(members && { anyOf: members }),
    ...(members && schema.type === 'object' && !schema.properties && { type: undefined }),
    // Every integer has these bounds.
    minimum: schema.minimum === Number.MIN_SAFE_INTEGER ? undefined : schema.minimum,
    maximum: schema.maximum === Number.MAX_SAFE_INTEGER ? undefined : schema.maximum,
  })
}

function closedObject(schema: JsonSchema, target: SchemaTarget, refuse: Refuse): JsonSchema {
  if (!schema.properties) refuse(`${target} has no objects with free keys. Use an array of t.object({ key, value }).`)
  return { ...without(schema, ['propertyNames']), additionalProperties: false }
}

function uniformArray({ prefixItems = [], ...schema }: JsonSchema, target: SchemaTarget, refuse: Refuse): JsonSchema {
  const all = [...(prefixItems as JsonSchema[]), ...(schema.items ? [schema.items as JsonSchema] : [])]
  if (new Set(all.map((item) => JSON.stringify(item))).size > 1) {
    refuse(`${target} has no tuples whose items differ. Use t.object, with a name for each item.`)
  }
  // `items` must be there, even where there are none.
  return { ...schema, items: all[0] ?? (schema.maxItems === 0 ? { type: 'null' } : {}) }
}

/** A schema for a target in which every value has a type, every key is declared and an array's items are alike. */
export function closedAndTyped(schema: JsonSchema, target: SchemaTarget, refuse: Refuse): JsonSchema {
  if (!['type', 'anyOf', '$ref', 'enum', 'const'].some((keyword) => keyword in schema)) {
    refuse(
      `${target} needs a type for every value, and this one may be anything. Declare its type, or use t.json to get it as text.`,
    )
  }
  if (schema.type === 'object') return closedObject(schema, target, refuse)
  return schema.type === 'array' ? uniformArray(schema, target, refuse) : schema
}

/** A schema with only these keywords. The others end its description, where a language model still reads them. */
export function describingOthers(schema: JsonSchema, kept: readonly string[], { standalone }: Rewriting): JsonSchema {
  const others = mapSubschemas(without(schema, kept), standalone)
  if (Object.keys(others).length === 0) return schema
  const description = [schema.description, JSON.stringify(others)].filter(Boolean).join('\n\n')
  return { ...only(schema, kept), description }
}
