import type { Def, Type } from '@modelcast/core'
import type { Hint, Part, Schema, Skipped } from '../read/schema'

/** What the types are for. */
export interface Style {
  /** Whether they accept what a validator does. If not, they have modelcast's usual defaults. */
  readonly isExact: boolean
  readonly formats: 'check' | 'convert' | 'ignore'
  /** Whether they will be printed as source, where a field can be renamed and a reference is a name. */
  readonly isPrinted: boolean
  /** Whether they are exact twins of other types, which are only asked whether a value fits. */
  readonly isForConditions?: boolean
}

/** What a printer needs to know about a def, and the def cannot say. */
export interface Note {
  /** For a reference: the schema that it leads to. */
  readonly target?: Schema | undefined
  readonly isCondition?: boolean | undefined
  /** For an object: its fields are named as its keys are, since a hook checks those, in `new` as in `parse`. */
  readonly keepsKeys?: boolean
  /** For an object: the references to the named schemas that it builds on. */
  readonly parents?: readonly Def[]
  readonly hint?: Hint | undefined
  /** For a type of `@modelcast/types`: the call that made it. */
  readonly call?: { readonly builder: string; readonly options?: object | undefined }
  readonly skipped?: readonly Skipped[]
  /** For a field: the schema's `default`. */
  readonly default?: { readonly value: unknown } | undefined
}

/** What the translation of each sort of value can use. */
export interface Translator {
  readonly style: Style
  /** The type of a value that fits all of these schemas, and these parts of others. */
  typeOf(schemas: readonly Schema[], more?: readonly Part[]): Type
  /** The type for a schema that is only asked whether a value fits. It is exact in every style. */
  condition(schemas: readonly Schema[]): Type
  /** All the parts that a schema asks for, with those of the schemas that it includes. */
  partsOf(schemas: readonly Schema[]): readonly Part[]
  /** Counts work against the limit. */
  spend(amount: number): void
  note<T extends Type>(type: T, note: Note): T
}
