import type { SchemaMode, SchemaTarget } from '../options'
import type { JsonSchema } from '../schema'

/** Ends the job, because of the schema that is being rewritten. */
export type Refuse = (problem: string) => never

/** Follows a reference. */
export type Resolve = (ref: string) => JsonSchema | undefined

/** What a dialect can ask about the schema that it is rewriting. */
export interface Rewriting {
  readonly mode: SchemaMode
  /** A subschema in draft 2020-12, with the definitions that it needs, so that it can be quoted. */
  standalone(subschema: JsonSchema): JsonSchema
}

/** How a target differs from draft 2020-12, in which every schema is first described. */
export interface Dialect {
  readonly target: SchemaTarget
  /** The keys under which a schema keeps its definitions, outermost first. */
  readonly home: readonly string[]
  /** The characters that a definition's name cannot have. */
  readonly unfitInNames: RegExp
  /** Whether each key that a field can be read from is described. A code generator would make a field of each. */
  readonly listsAliasChoices: boolean
  /** Whether every property must be required, so that `null` has to stand for absence. */
  readonly requiresAll: boolean
  /** Whether a union can only list its members, so that each of them has to require its own tag. */
  readonly hasOnlyAnyOf?: true
  /** What a whole schema starts with. */
  readonly header?: JsonSchema
  /** Puts one schema's own keywords into the dialect. Its subschemas get their turn afterwards. */
  rewrite(schema: JsonSchema, refuse: Refuse, rewriting: Rewriting): JsonSchema
  /** Refuses a finished schema that breaks a rule about the whole. */
  check?(root: JsonSchema, resolve: Resolve, refuse: Refuse): void
}
