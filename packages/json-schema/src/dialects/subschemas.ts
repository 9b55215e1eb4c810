import { isPlain } from '@modelcast/core/kit'
import { copyAsJson, type JsonSchema } from '../schema'

// The keywords that hold a schema or a list of them, and those that hold one under each of some names.
const DIRECT = [
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'contentSchema'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'],
]
const BY_NAME = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies', '$defs', 'definitions']
const OF_EVERY_PART = ['items', 'prefixItems', 'additionalItems', 'additionalProperties']

/** A copy of a schema with each subschema replaced. `key` names the part of the value that a subschema is about. */
export function mapSubschemas(
  schema: JsonSchema,
  replace: (subschema: JsonSchema, key: string | undefined) => JsonSchema,
): JsonSchema {
  function mapped(value: unknown, key: string | undefined): unknown {
    if (Array.isArray(value)) return value.map((item) => mapped(item, key))
    return isPlain(value) ? replace(value, key) : value
  }
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (DIRECT.includes(keyword)) return [keyword, mapped(value, OF_EVERY_PART.includes(keyword) ? '*' : undefined)]
    if (!BY_NAME.includes(keyword) || !isPlain(value)) return [keyword, copyAsJson(value)]
    return [keyword, Object.fromEntries(Object.entries(value).map(([name, part]) => [name, mapped(part, name)]))]
  })
  return Object.fromEntries(entries)
}

/** A schema in which a `$ref` stands alone, as the older dialects ignore or refuse whatever is beside one. */
export function withLoneRef(schema: JsonSchema, keyword: 'allOf' | 'anyOf'): JsonSchema {
  const { $ref, ...others } = schema
  if ($ref === undefined || Object.keys(others).length === 0) return schema
  return { ...others, [keyword]: [{ $ref }, ...(others[keyword] ?? [])] }
}
