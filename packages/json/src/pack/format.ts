/** The version of the format below. A change to the format takes a new number, and `unpack` keeps reading the old. */
export const VERSION = 1

/** What `pack` gives: data that `structuredClone`, `postMessage` and IndexedDB take. Only `unpack` should read it. */
export interface Packed {
  /** The version of the format. */
  readonly modelcast: number
  readonly value: unknown
}

/** A packed value: one of the nodes below, or else a primitive, a Date or the like, as it is. */
export type Part = unknown

/** Packed values by key. Pairs, since a key may be `__proto__`. */
export type Entries = readonly (readonly [key: string, value: Part])[]

/** What a model or a `t.object` holds. */
export interface Contents {
  readonly fields: Entries
  readonly extras: Entries
  /** The fields that hold their default, and so are not in `fieldsSet`. */
  readonly unset: readonly string[]
}

/** A packed value that has parts, or that cloning alone would change. */
export type Node =
  | readonly [tag: 'array' | 'set', items: readonly Part[]]
  | readonly [tag: 'map', entries: readonly (readonly [key: Part, value: Part])[]]
  | readonly [tag: 'record', entries: Entries]
  | readonly [tag: 'object', contents: Contents]
  | readonly [tag: 'model', contents: Contents, name: string]
  | readonly [tag: 'member', value: Part, index: number]
  | readonly [tag: 'secret' | 'custom', value: Part]
