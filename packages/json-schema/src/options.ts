import type { Def, Encoders, JsonOptions, Path } from '@modelcast/core'
import { checkOptions, JSON_OPTIONS } from '@modelcast/core/kit'
import type { JsonSchema } from './schema'

/** The two sides of a type. */
export const MODES = ['input', 'output'] as const

/** Which side a schema describes: what is parsed, or what is written. */
export type SchemaMode = (typeof MODES)[number]

/** The dialects in which a schema can be written. */
export const TARGETS = [
  'draft-2020-12',
  'draft-07',
  'openapi-3.1',
  'openapi-3.0',
  'openai-strict',
  'anthropic',
  'gemini',
] as const

/** A dialect of JSON Schema. */
export type SchemaTarget = (typeof TARGETS)[number]

/** The second argument of `override`. */
export interface OverrideContext {
  /** The type that the schema describes, without its modifiers. */
  readonly def: Def
  readonly mode: SchemaMode
  readonly target: SchemaTarget
  /** The field names that lead to the type. For one inside a definition, they lead to its first use. */
  readonly path: Path
}

/** Options of `jsonSchema` and `jsonSchemas`. */
export interface JsonSchemaOptions {
  /** `jsonSchema` describes the input unless told otherwise, and `jsonSchemas` both sides. */
  readonly mode?: SchemaMode | undefined
  /** @default 'draft-2020-12' */
  readonly target?: SchemaTarget | undefined
  /** `false` names properties by field, not by alias. */
  readonly byAlias?: boolean | undefined
  /** What a `$ref` looks like, with `{model}` for the definition's name. */
  readonly refTemplate?: string | undefined
  /** Edits the schema of each type, or returns another. It works in draft 2020-12, whatever the target. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only edits has no return statement
  readonly override?: ((schema: JsonSchema, ctx: OverrideContext) => JsonSchema | void) | undefined
  /** What happens to unknown keys, if `parse` is given this option. */
  readonly extra?: 'ignore' | 'forbid' | 'allow' | undefined
  /** The encoders that `toJson` is given. */
  readonly encoders?: Encoders | undefined
  /** The JSON options that `toJson` and `fromJson` are given. */
  readonly json?: JsonOptions | undefined
}

/** Throws for a misspelt option, or a value of the wrong sort. */
export function checkSchemaOptions(options: JsonSchemaOptions): void {
  checkOptions(options, {
    mode: MODES,
    target: TARGETS,
    byAlias: 'boolean',
    refTemplate: { wants: 'text that holds {model}', test: (text: unknown) => String(text).includes('{model}') },
    override: 'function',
    extra: ['ignore', 'forbid', 'allow'],
    encoders: { wants: 'the result of encoders(...)', test: (given: Encoders | null) => Array.isArray(given?.list) },
    json: 'object',
  })
  if (options.json) checkOptions(options.json, JSON_OPTIONS)
}
