import { isObject } from '@modelcast/core/kit'
import { canonical } from '../checks/json-values'
import type { JsonType, Part } from '../read/schema'

/** Every sort of value. A number may be an integer. */
export const ANY_TYPE: readonly JsonType[] = ['string', 'number', 'boolean', 'array', 'object', 'null']

const KEYWORDS_OF: Partial<Record<JsonType, readonly (keyof Part)[]>> = {
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  array: ['prefixItems', 'items', 'minItems', 'maxItems', 'uniqueItems', 'contains', 'unevaluatedItems'],
  object: [
    'properties',
    'patternProperties',
    'additionalProperties',
    'required',
    'propertyNames',
    'minProperties',
    'maxProperties',
    'dependentRequired',
    'dependentSchemas',
    'unevaluatedProperties',
  ],
}

/** What the parts that have a keyword give for it. */
export function all<Key extends keyof Part>(parts: readonly Part[], keyword: Key): NonNullable<Part[Key]>[] {
  const found: NonNullable<Part[Key]>[] = []
  for (const part of parts) if (part[keyword] !== undefined) found.push(part[keyword] as NonNullable<Part[Key]>)
  return found
}

type Bound = { [Key in keyof Part]-?: Part[Key] extends number | undefined ? Key : never }[keyof Part]

/** The tightest of the parts' bounds, which `pick` chooses from two. */
export function tightest(
  parts: readonly Part[],
  keyword: Bound,
  pick: (a: number, b: number) => number,
): number | undefined {
  let result: number | undefined
  for (const { [keyword]: bound } of parts) if (bound !== undefined) result = pick(result ?? bound, bound)
  return result
}

/** An object without its undefined entries. */
export function defined<T extends object>(entries: T): T {
  const result = {} as T
  for (const key in entries) if (entries[key] !== undefined) result[key] = entries[key]
  return result
}

/** Whether some types take every value of one type. */
export function covers(types: readonly JsonType[], type: JsonType): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'))
}

/** The types that every part allows, or undefined if none names any. */
export function statedTypes(parts: readonly Part[]): readonly JsonType[] | undefined {
  let result: readonly JsonType[] | undefined
  for (const { type } of parts) {
    if (!type) continue
    const earlier = result ?? type
    const common = type.length === 1 && earlier === type ? type : [...new Set([...earlier, ...type])]
    result = common.filter(
      (one) =>
        covers(earlier, one) &&
        covers(type, one) &&
        !(one === 'integer' && earlier.includes('number') && type.includes('number')),
    )
  }
  return result
}

/** The types that the parts have keywords for. */
export function constrainedTypes(parts: readonly Part[], hasFormat: boolean): JsonType[] {
  return ANY_TYPE.filter(
    (type) =>
      (type === 'string' && hasFormat) ||
      KEYWORDS_OF[type]?.some((keyword) => parts.some((part) => part[keyword] !== undefined)),
  )
}

/** The narrowest type of a JSON value. */
export function typeOfValue(value: unknown): JsonType {
  if (isObject(value)) return Array.isArray(value) ? 'array' : 'object'
  return value === null ? 'null' : Number.isInteger(value) ? 'integer' : (typeof value as JsonType)
}

/** The values that every `enum` and `const` lists, and every `type` allows. Undefined if none lists any. */
export function listedValues(parts: readonly Part[]): unknown[] | undefined {
  const [first, ...others] = all(parts, 'enum')
  if (!first) return undefined
  const types = statedTypes(parts) ?? ANY_TYPE
  const lists = others.map((values) => new Set(values.map((value) => canonical(value))))
  return [...new Set(first)].filter(
    (value) => covers(types, typeOfValue(value)) && lists.every((list) => list.has(canonical(value))),
  )
}
