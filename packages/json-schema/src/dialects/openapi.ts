import { ANNOTATIONS, anyOf, isJust, type JsonSchema, keywords, without } from '../schema'
import type { Dialect } from './dialect'
import { withLoneRef } from './subschemas'

const KEYWORDS_3_0 = [
  ...['$ref', 'type', 'nullable', 'format', 'enum', 'allOf', 'anyOf', 'oneOf', 'not', 'discriminator'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'minLength', 'maxLength', 'pattern'],
  ...['items', 'minItems', 'maxItems', 'uniqueItems'],
  ...['properties', 'required', 'additionalProperties', 'minProperties', 'maxProperties'],
  ...['title', 'description', 'default', 'example', 'deprecated', 'readOnly', 'writeOnly', 'xml', 'externalDocs'],
]
const APPLICATORS = ['$ref', 'allOf', 'anyOf', 'oneOf', 'not']

const isNull = (schema: JsonSchema): boolean => schema.type === 'null' && isJust(schema, 'type')

/** There is no type null, and no list of types. `nullable` widens a `type` beside it, and nothing else. */
function withOneType(schema: JsonSchema): JsonSchema {
  const { type, anyOf: members, ...others } = schema
  if (type === 'null') return { ...schema, type: 'object', nullable: true, enum: [null] }
  if (Array.isArray(type)) {
    return { ...without(schema, ['type']), allOf: [anyOf(type.map((one) => ({ type: one }))), ...(schema.allOf ?? [])] }
  }
  const [member, ...more] = members?.filter((one) => !isNull(one)) ?? []
  if (!member || more.length > 0 || !members?.some(isNull) || type !== undefined) return schema
  const isSimple = typeof member.type === 'string' && !APPLICATORS.some((keyword) => keyword in member)
  if (!isSimple || Object.keys(without(others, ANNOTATIONS)).some((keyword) => !keyword.startsWith('x-'))) return schema
  const choices = 'const' in member ? [member.const] : member.enum
  return keywords({ ...without(member, ['const']), nullable: true, enum: choices && [...choices, null], ...others })
}

/** An exclusive bound is a flag on the inclusive one. */
function boundOf(schema: JsonSchema, name: string, flag: string, sign: number): JsonSchema {
  const [inclusive, exclusive] = [schema[name], schema[flag]]
  if (typeof exclusive !== 'number') return {}
  const isLooser = typeof inclusive === 'number' && sign * inclusive > sign * exclusive
  return isLooser ? { [flag]: undefined } : { [name]: exclusive, [flag]: true }
}

/** There are no tuples, so each item may be of any position's type. */
function itemsOf({ prefixItems = [], items, maxItems }: JsonSchema): JsonSchema {
  const prefix = prefixItems as JsonSchema[]
  const isClosed = items === false || (prefix.length > 0 && (maxItems as number) <= prefix.length)
  const rest = isClosed ? [] : [typeof items === 'object' ? (items as JsonSchema) : {}]
  return { items: anyOf([...prefix, ...rest]), ...(items === false && { maxItems: maxItems ?? prefix.length }) }
}

function toOpenApi30(given: JsonSchema): JsonSchema {
  const schema = withOneType(given)
  const spelt = keywords({
    ...schema,
    ...('const' in schema && { enum: [schema.const] }),
    ...boundOf(schema, 'minimum', 'exclusiveMinimum', 1),
    ...boundOf(schema, 'maximum', 'exclusiveMaximum', -1),
    ...(schema.type === 'array' && itemsOf(schema)),
    ...(Array.isArray(schema.examples) && { example: schema.examples[0] }),
    ...(schema.contentEncoding === 'base64' && { format: 'byte' }),
  })
  const unknown = Object.keys(spelt).filter((keyword) => !KEYWORDS_3_0.includes(keyword) && !keyword.startsWith('x-'))
  return withLoneRef(without(spelt, unknown), 'allOf')
}

function openApi(target: Dialect['target'], rewrite: Dialect['rewrite']): Dialect {
  return {
    target,
    home: ['components', 'schemas'],
    unfitInNames: /[^\w.-]/gu,
    listsAliasChoices: false,
    requiresAll: false,
    rewrite,
  }
}

/** The Schema Object of OpenAPI 3.1, which is draft 2020-12. */
export const OPENAPI_3_1: Dialect = /* @__PURE__ */ openApi('openapi-3.1', (schema) => schema)

/** The Schema Object of OpenAPI 3.0. */
export const OPENAPI_3_0: Dialect = /* @__PURE__ */ openApi('openapi-3.0', toOpenApi30)
