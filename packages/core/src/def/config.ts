import type { EncodeContext, ParseContext, Path } from './context'
import type { Def, HasDef } from './def'
import type { BytesOptions, NumberOptions, SchemaExtra, StringOptions } from './options'

/** What happens to an input key that is no field. */
export type Extra = 'ignore' | 'forbid' | 'allow'

/** What happens to an instance that is given where its class is expected. */
export type InstancePolicy = 'keep' | 'copy' | 'deep-copy' | 'revalidate' | 'revalidate-subclasses'

/** Reads one key of an object that is not plain, such as an ORM row. */
// biome-ignore lint/suspicious/noExplicitAny: the reader states the kind of source that it expects
export type AttributeReader = (source: any, key: string) => unknown

/** Turns a field's name into its name on the wire. */
export type AliasGenerator = (name: string) => string

/** How values that JSON has no form for are written, and which JSON engine is used. */
export interface JsonOptions {
  /** @default 'string' */
  readonly bigint?: 'string' | 'number' | undefined
  /** @default 'null' */
  readonly infNan?: 'null' | 'string' | undefined
  /** @default 'iso' */
  readonly duration?: 'iso' | 'seconds' | undefined
  readonly parse?: ((text: string) => unknown) | undefined
  readonly stringify?: ((value: unknown, replacer?: undefined, indent?: number | string) => string) | undefined
}

/** The JSON form of one class and its subclasses. */
export interface Encoding {
  encode(value: unknown, ctx: EncodeContext): unknown
  /** The type of what `encode` returns. */
  readonly wire?: Def | undefined
}

/** A set of encoders, as `encoders(...)` of `@modelcast/json` makes it. */
export interface Encoders {
  /** Each encoder, with the prototype of the class that it serves. */
  readonly list: readonly (Encoding & { target(): object })[]
  /** The encoder for the nearest class in a prototype's chain. */
  find(prototype: object): Encoding | undefined
  /** These encoders with a child's added; for one class, the child's wins. */
  merge(child: Encoders): Encoders
}

/** Words an issue. It gets the issue as it would be reported; undefined keeps that message. */
export type MessageWriter = (issue: {
  readonly code: string
  readonly path: Path
  readonly message: string
  readonly input?: unknown
  readonly params: Record<string, unknown>
}) => string | undefined

/** A message for each issue code, in place of the built-in one. */
export type Messages = Readonly<Record<string, string | MessageWriter>>

/** The second argument of `Model` and `t.object`. It applies to the model's own fields, not to nested models. */
export interface Config {
  /**
   * What happens to unknown keys. With a type, they are kept and parsed by it.
   * @default 'ignore'
   */
  readonly extra?: Extra | HasDef | undefined
  /** No coercion. */
  readonly strict?: boolean | undefined
  /** Freeze each instance, with its arrays and records. */
  readonly frozen?: boolean | undefined
  /** Parse what is assigned to a field. A refused assignment leaves the old value. */
  readonly validateAssignment?: boolean | undefined
  /** Hold defaults to the field's constraints and checks. */
  readonly validateDefault?: boolean | undefined
  /** Gives an alias to each field that has none. */
  readonly aliasGenerator?:
    | AliasGenerator
    | { readonly input?: AliasGenerator | undefined; readonly output?: AliasGenerator | undefined }
    | undefined
  /** Read a field by its name as well as by its alias. */
  readonly populateByName?: boolean | undefined
  /** Whether issue paths show the key that was sent (the default) or the field's name. */
  readonly pathsByAlias?: boolean | undefined
  /** Read class instances through their getters, or through a function. */
  readonly fromAttributes?: boolean | AttributeReader | undefined
  /** @default 'keep' */
  readonly instances?: InstancePolicy | undefined
  /** Default options for every string in the fields. */
  readonly strings?: StringOptions | undefined
  /** Default options for every int and number in the fields. */
  readonly numbers?: NumberOptions | undefined
  /** Default options for all bytes in the fields. */
  readonly bytes?: BytesOptions | undefined
  readonly coerceNumbersToString?: boolean | undefined
  /** Treat a field given as `''` as absent. */
  readonly emptyAsAbsent?: boolean | undefined
  /** Adjusts the whole input before any field is read. */
  readonly prepare?: ((input: unknown, ctx: ParseContext) => unknown) | undefined
  /** Getters that appear in dumps and in the output schema, with their types. */
  readonly computed?: Readonly<Record<string, HasDef>> | undefined
  /** A message for each issue code, in place of the built-in one. */
  readonly messages?: Messages | undefined
  /** Leave the input out of issues. */
  readonly hideInput?: boolean | undefined
  readonly encoders?: Encoders | undefined
  readonly json?: JsonOptions | undefined
  /** Run `validate` before each dump. */
  readonly validateOnDump?: boolean | undefined
  /** A name that survives minifying. It is not inherited. */
  readonly id?: string | undefined
  /** The schema's title, or a function of the model's name. */
  readonly title?: string | ((name: string) => string) | undefined
  /** The schema's description, or a function of the model's name. */
  readonly description?: string | ((name: string) => string) | undefined
  /** Gives each field a title in the schema: `true` derives it from the name; so may a function. */
  readonly fieldTitles?: boolean | Readonly<Record<string, string>> | ((name: string) => string) | undefined
  readonly schemaExtra?: SchemaExtra | undefined
  /** List fields that have defaults as required in the output schema. */
  readonly defaultsRequired?: boolean | undefined
  /** Use this mode for the model's schema, whichever is asked for. */
  readonly schemaMode?: 'input' | 'output' | undefined
  /** Your own. It is merged by `extend`, and otherwise untouched. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined
}
