import { compilePattern, isPlain, quote, type Values } from '@modelcast/core/kit'
import { isWithinDepth } from '../checks/json-values'
import { MAX_NESTING, pointerTo } from '../schema-error'
import { dialectNamed } from './dialect'
import { type Choice, type Hint, type JsonType, newPart, type Part, type Schema, schemaWith } from './schema'

/** What reading the keywords of one schema can use. */
export interface Reading {
  readonly schema: Schema
  readonly part: Part
  readonly dialect: string
  /** The schema at a place inside this one, such as `properties/id`. */
  inner(value: unknown, path: string): Schema
  /** The schema that a reference leads to. */
  target(reference: string, keyword: string): Schema
  /** Reports something that is not carried over, or throws if nobody listens. */
  skip(place: string, keyword: string, problem: string): void
}

/** Thrown for a keyword that cannot be read. */
export class Unreadable {
  constructor(readonly problem: string) {}
}

type Read<Result = void> = (value: unknown, keyword: string, reading: Reading) => Result

const TYPES: readonly unknown[] = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null']

/* @__NO_SIDE_EFFECTS__ */
function expecting<T>(wanted: string, test: (value: unknown) => boolean): (value: unknown) => T {
  return (value) => {
    if (test(value)) return value as T
    throw new Unreadable(`expected ${wanted}, not ${quote(value)}`)
  }
}

function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && compilePattern(value) !== undefined
  } catch {
    return false
  }
}

const text = expecting<string>('a string', (value) => typeof value === 'string')
const flag = expecting<boolean>('true or false', (value) => typeof value === 'boolean')
const bound = expecting<number>('a number', (value) => Number.isFinite(value))
const step = expecting<number>('a number above 0', (value) => Number.isFinite(value) && (value as number) > 0)
const count = expecting<number>('a whole number, 0 or more', (value) => Number.isInteger(value) && Number(value) >= 0)
const list = expecting<unknown[]>('an array', Array.isArray)
const table = expecting<Values>('an object', isPlain)
const pattern = expecting<string>('a regular expression that JavaScript can read', isPattern)
const constant = expecting('a value that is nested less deeply', (value) => isWithinDepth(value, MAX_NESTING))
const typeName = expecting<JsonType>(`one of string, integer, number, boolean, array, object and null`, (value) =>
  TYPES.includes(value),
)
const anySchema = expecting('a schema', (value) => typeof value === 'boolean' || isPlain(value))
const names = (value: unknown): string[] => list(value).map(text)

const schema: Read<Schema> = (value, path, reading) => reading.inner(anySchema(value), path)
const schemas: Read<Schema[]> = (value, keyword, reading) =>
  list(value).map((item, index) => schema(item, `${keyword}/${index}`, reading))

/* @__NO_SIDE_EFFECTS__ */
function byKey<T>(read: Read<T>, check: (key: string) => string = String): Read<Map<string, T>> {
  return (value, keyword, reading) => {
    const entries = new Map<string, T>()
    for (const key of Object.keys(table(value))) {
      entries.set(check(key), read((value as Values)[key], pointerTo(keyword, key), reading))
    }
    return entries
  }
}

/** Reads a keyword into the part's property of that name. */
/* @__NO_SIDE_EFFECTS__ */
function kept(read: Read<unknown>): Read {
  return (value, keyword, reading) => {
    ;(reading.part as unknown as Values)[keyword] = read(value, keyword, reading)
  }
}

/** OpenAPI 3.0 writes an exclusive bound as a flag beside the inclusive one. */
/* @__NO_SIDE_EFFECTS__ */
function exclusive(inclusive: 'minimum' | 'maximum'): Read {
  return kept((value, _, { schema: { source } }) =>
    typeof value === 'boolean' ? (value ? bound(source[inclusive]) : undefined) : bound(value),
  )
}

function discriminatorOf(
  members: readonly Schema[],
  given: readonly unknown[],
  reading: Reading,
): Choice['discriminator'] {
  const { discriminator } = reading.schema.source
  if (!isPlain(discriminator) || typeof discriminator.propertyName !== 'string') return undefined
  const mapping = Object.entries(isPlain(discriminator.mapping) ? discriminator.mapping : {})
  const tags = new Map<Schema, string[]>()
  for (const [index, member] of members.entries()) {
    const { $ref } = given[index] as Values
    if (typeof $ref !== 'string') continue
    const name = $ref.slice($ref.lastIndexOf('/') + 1)
    const mapped = mapping.filter(([, target]) => target === $ref || target === name).map(([tag]) => tag)
    tags.set(member, mapped.length > 0 ? mapped : [name])
  }
  return { key: discriminator.propertyName, tags }
}

const choice: Read = (value, keyword, reading) => {
  const members = schemas(value, keyword, reading)
  const discriminator = discriminatorOf(members, list(value), reading)
  reading.schema.parts.push({
    ...newPart(reading.schema),
    choice: { members, isExclusive: keyword === 'oneOf', discriminator },
  })
}

const reference: Read = (value, keyword, reading) => {
  reading.schema.includes.push(reading.target(text(value), keyword))
}

/** How each keyword that constrains a value is read. Any other is an annotation. */
export const KEYWORDS: Readonly<Record<string, Read>> = {
  $schema(value) {
    if (!dialectNamed(value)) throw new Unreadable(`${quote(value)} is none of the drafts 7, 2019-09 and 2020-12`)
  },
  $ref: reference,
  $dynamicRef: reference,
  $recursiveRef: reference,
  allOf(value, keyword, reading) {
    for (const member of schemas(value, keyword, reading)) reading.schema.includes.push(member)
  },
  anyOf: choice,
  oneOf: choice,
  not: kept(schema),
  if: kept(schema),
  // biome-ignore lint/suspicious/noThenProperty: the keyword has this name
  then: kept(schema),
  else: kept(schema),

  type: kept((value) => (Array.isArray(value) ? value.map(typeName) : [typeName(value)])),
  enum: kept((value) => list(value).map(constant)),
  const(value, _, { schema }) {
    schema.parts.push({ ...newPart(schema), enum: [constant(value)] })
  },

  minimum: kept(bound),
  maximum: kept(bound),
  exclusiveMinimum: exclusive('minimum'),
  exclusiveMaximum: exclusive('maximum'),
  multipleOf: kept(step),
  minLength: kept(count),
  maxLength: kept(count),
  pattern: kept(pattern),
  format: kept(text),

  prefixItems: kept(schemas),
  items(value, keyword, reading) {
    if (Array.isArray(value)) reading.part.prefixItems = schemas(value, keyword, reading)
    else reading.part.items = schema(value, keyword, reading)
  },
  additionalItems(value, keyword, reading) {
    if (Array.isArray(reading.schema.source.items)) reading.part.items = schema(value, keyword, reading)
  },
  minItems: kept(count),
  maxItems: kept(count),
  uniqueItems: kept(flag),
  contains(value, keyword, reading) {
    reading.part.contains = schema(value, keyword, reading)
    reading.part.containsEvaluates = reading.dialect !== '2019-09'
  },
  minContains: kept(count),
  maxContains: kept(count),
  unevaluatedItems: kept(schema),

  properties: kept(byKey(schema)),
  patternProperties: kept(byKey(schema, pattern)),
  additionalProperties: kept(schema),
  required: kept(names),
  propertyNames: kept(schema),
  minProperties: kept(count),
  maxProperties: kept(count),
  dependentRequired: kept(byKey(names)),
  dependentSchemas: kept(byKey(schema)),
  dependencies(value, keyword, reading) {
    const dependency: Read<Schema> = (held, path) =>
      Array.isArray(held) ? schemaWith({ required: names(held) }) : schema(held, path, reading)
    const dependentSchemas = byKey(dependency)(value, keyword, reading)
    reading.schema.parts.push({ ...newPart(reading.schema), dependentSchemas })
  },
  unevaluatedProperties: kept(schema),
}

/** The same, with the keyword in which the command's Python script says what JSON Schema cannot. */
export const KEYWORDS_WITH_HINTS: typeof KEYWORDS = /* @__PURE__ */ Object.assign({}, KEYWORDS, {
  'x-modelcast'(value: unknown, keyword: string, reading: Reading) {
    const { parent, leftBehind = {}, ...hint } = table(value)
    for (const [name, reason] of Object.entries(table(leftBehind))) reading.skip(name, keyword, text(reason))
    reading.part.hint = { ...(hint as Hint), parent: parent ? reading.target(text(parent), keyword) : undefined }
  },
})
