/** Bounds on a length: code points of a string, bytes, or the items of a container. */
export interface LengthOptions {
  readonly minLength?: number | undefined
  readonly maxLength?: number | undefined
}

/** A RegExp, or any engine that looks like one, such as RE2. */
export interface Pattern {
  readonly source: string
  test(text: string): boolean
}

/** Options of `t.string`. They apply in this order: `trim`, lengths, `pattern`, `case`. */
export interface StringOptions extends LengthOptions {
  readonly pattern?: string | Pattern | undefined
  readonly trim?: boolean | undefined
  readonly case?: 'lower' | 'upper' | undefined
}

/** Options of `t.int` and `t.bigint`. `min` and `max` are inclusive; `gt` and `lt` are not. */
export interface BoundOptions<T = number> {
  readonly min?: T | undefined
  readonly max?: T | undefined
  readonly gt?: T | undefined
  readonly lt?: T | undefined
  readonly multipleOf?: T | undefined
}

/** Options of `t.number`. */
export interface NumberOptions extends BoundOptions {
  /** Accept NaN and the infinities. */
  readonly allowInfNan?: boolean | undefined
}

/** Options of `t.datetime`. */
export interface DatetimeOptions {
  readonly min?: Date | undefined
  readonly max?: Date | undefined
  /** What a timestamp counts. Without it, anything beyond 2e10 is milliseconds. */
  readonly unit?: 's' | 'ms' | undefined
  /** Refuse text that has no `Z` or offset, where it would otherwise be UTC. */
  readonly requireZone?: boolean | undefined
}

/** Options of `t.uuid`. */
export interface UuidOptions {
  readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined
}

/** How bytes are written as text. */
export type BytesEncoding = 'base64' | 'base64url' | 'hex' | 'utf8'

/** Options of `t.bytes`. */
export interface BytesOptions extends LengthOptions {
  /** @default 'base64' */
  readonly encoding?: BytesEncoding | undefined
}

/** Options of `t.array`. */
export interface ArrayOptions extends LengthOptions {
  /** Refuse two items that are `equals`. */
  readonly unique?: boolean | undefined
}

/** Options of `t.union`. */
export interface UnionOptions {
  /** The name of a literal or enum field that every member has, and that decides between them. */
  readonly discriminator?: string | undefined
  /** `'smart'` (the default) takes the member that fits best; `'first'` takes the first that fits at all. */
  readonly mode?: 'smart' | 'first' | undefined
}

/** A JSON Schema, or a part of one. */
export type JsonSchemaObject = Record<string, unknown>

/** Keywords to add to a schema, or a function that edits it or returns another. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function that only edits has no return statement
export type SchemaExtra = JsonSchemaObject | ((schema: JsonSchemaObject) => JsonSchemaObject | void)

/** What `.meta` says about a type, for JSON Schema and other tools. */
export interface Meta {
  /** Names a shared type, which becomes one entry of `$defs`. */
  readonly id?: string | undefined
  readonly title?: string | undefined
  readonly description?: string | undefined
  readonly examples?: readonly unknown[] | undefined
  readonly deprecated?: boolean | undefined
  readonly schemaExtra?: SchemaExtra | undefined
}

/**
 * A field's name on the wire: one for both ways, or one for each. The first input choice that is present wins. A `path`
 * is a place in nested objects.
 */
export type Alias =
  | { readonly path: readonly [string, ...string[]]; readonly input?: never; readonly output?: never }
  | string
  | { readonly input?: string | readonly string[] | undefined; readonly output?: string | undefined }

/** Parts of a value, by field name, key or index: a list, or an object whose entries are `true` or go deeper. */
export type AnySelection = readonly (string | number)[] | { readonly [key: string]: boolean | AnySelection | undefined }
