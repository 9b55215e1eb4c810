import type { Alias } from '@modelcast/core'
import type { Values } from '@modelcast/core/kit'

/** What `type` can name. */
export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object' | 'null'

/** A schema of any dialect, in one form, with its references followed. */
export interface Schema {
  readonly pointer: string
  /** The keywords as they were written, for those that only annotate. */
  readonly source: Readonly<Values>
  /** What its document calls it. Only a root, a definition or the target of a reference has a name. */
  name?: string
  /** What it asks for itself. */
  readonly parts: Part[]
  /** The schemas that must hold too, through `$ref` and `allOf`. */
  readonly includes: Schema[]
}

/** An `anyOf` or a `oneOf`. */
export interface Choice {
  readonly members: readonly Schema[]
  readonly isExclusive: boolean
  /** OpenAPI's discriminator, with the tags that it maps to each member. */
  readonly discriminator?: { readonly key: string; readonly tags: ReadonlyMap<Schema, readonly string[]> } | undefined
}

/** A keyword that was passed over. */
export interface Skipped {
  readonly pointer: string
  readonly keyword: string
}

/** What the command's Python script says about a type, beyond JSON Schema. */
export interface Hint {
  readonly builder?: string
  readonly options?: Values
  readonly config?: Values
  readonly isStrict?: boolean
  /** For a model: each field's name in Python, and its alias where that is more than its key, by key. */
  readonly names?: Readonly<Record<string, string>>
  readonly aliases?: Readonly<Record<string, Alias>>
  /** The keys of the fields that it does not declare itself. */
  readonly inherited?: readonly string[]
  readonly parent?: Schema | undefined
}

/** Keywords of one schema, under their names in draft 2020-12. A choice is a part of its own. */
export interface Part {
  readonly id: number
  readonly owner: Schema
  type?: readonly JsonType[]
  enum?: readonly unknown[]
  choice?: Choice
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number
  minLength?: number
  maxLength?: number
  pattern?: string
  format?: string
  prefixItems?: readonly Schema[]
  items?: Schema
  minItems?: number
  maxItems?: number
  uniqueItems?: boolean
  contains?: Schema
  minContains?: number
  maxContains?: number
  /** Whether the items that `contains` matches count as evaluated, which they do not in draft 2019-09. */
  containsEvaluates?: boolean
  unevaluatedItems?: Schema
  properties?: ReadonlyMap<string, Schema>
  patternProperties?: ReadonlyMap<string, Schema>
  additionalProperties?: Schema
  required?: readonly string[]
  propertyNames?: Schema
  minProperties?: number
  maxProperties?: number
  dependentRequired?: ReadonlyMap<string, readonly string[]>
  dependentSchemas?: ReadonlyMap<string, Schema>
  unevaluatedProperties?: Schema
  not?: Schema
  if?: Schema
  then?: Schema
  else?: Schema
  skipped?: Skipped[]
  hint?: Hint
}

let lastId = 0

/** A part with no keywords yet. */
export function newPart(owner: Schema): Part {
  return { id: ++lastId, owner }
}

/** A schema that no document holds, with these keywords. */
export function schemaWith(keywords: Partial<Part>, pointer = '#'): Schema {
  const schema: Schema = { pointer, source: {}, parts: [], includes: [] }
  schema.parts.push({ ...newPart(schema), ...keywords })
  return schema
}
