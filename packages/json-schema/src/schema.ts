import { dumpWith, isObject, MAX_DEPTH } from '@modelcast/core/kit'

/** A JSON Schema. The keywords that are listed are those which programs most often read. */
export interface JsonSchema {
  [keyword: string]: unknown
  $ref?: string
  $defs?: Record<string, JsonSchema>
  title?: string
  description?: string
  type?: string | string[]
  properties?: Record<string, JsonSchema>
  required?: string[]
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
  allOf?: JsonSchema[]
  enum?: unknown[]
}

/** The keywords that say something about a value, and refuse none. */
export const ANNOTATIONS = ['title', 'description', 'default', 'examples', 'deprecated', 'readOnly', 'writeOnly']

/** The keywords that have a value. */
export function keywords(all: Record<string, unknown>): JsonSchema {
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined))
}

/** A schema with only these keywords. */
export function only(schema: JsonSchema, names: readonly string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => names.includes(name)))
}

/** A schema without these keywords. */
export function without(schema: JsonSchema, names: readonly string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => !names.includes(name)))
}

/** Whether this keyword is all that a schema has. */
export function isJust(schema: JsonSchema, keyword: string): boolean {
  return keyword in schema && Object.keys(schema).length === 1
}

/** The schema that takes what any of these takes. Repeats go, and nested unions are flattened. */
export function anyOf(members: readonly JsonSchema[]): JsonSchema {
  const flat = members.flatMap((member) => (isJust(member, 'anyOf') ? (member.anyOf as JsonSchema[]) : [member]))
  const distinct = new Map(flat.map((member) => [JSON.stringify(member), member]))
  if (distinct.has('{}')) return {}
  const [first = { not: {} }, ...others] = distinct.values()
  return others.length === 0 ? first : { anyOf: [first, ...others] }
}

/** A schema that also takes something else. What is said about the value stays outermost, where tools look for it. */
export function widened(schema: JsonSchema, other: JsonSchema = { type: 'null' }): JsonSchema {
  return { ...anyOf([without(schema, ANNOTATIONS), other]), ...only(schema, ANNOTATIONS) }
}

/** A copy that holds only JSON values, and shares nothing with what the user gave. */
export function copyAsJson<T>(value: T): T {
  // Each level of a value is up to four of its schema.
  return isObject(value) ? (dumpWith(value, { maxDepth: 4 * MAX_DEPTH }, { form: 'json', byAlias: true }) as T) : value
}
