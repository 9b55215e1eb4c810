import type { AttributeReader, Extra, JsonOptions } from '../def/config'

/** Options of one parse. Unlike a model's config, they hold at every depth. */
export interface ParseOptions {
  /** Turns coercion off, or on, whatever the types say. */
  readonly strict?: boolean | undefined
  /** Anything that checks, rules and hooks need; they get it as `ctx.context`. */
  readonly context?: unknown
  /** What happens to unknown keys, whatever the models say. */
  readonly extra?: Extra | undefined
  /** `false` reads fields by name, not by alias. */
  readonly byAlias?: boolean | undefined
  /** Read class instances through their getters, or through a function. */
  readonly fromAttributes?: boolean | AttributeReader | undefined
  /** Treat `null` as absent, in each field that does not take `null`. */
  readonly nullAsAbsent?: boolean | undefined
  /** Treat a field given as `''` as absent. */
  readonly emptyAsAbsent?: boolean | undefined
  /** @default 256 */
  readonly maxDepth?: number | undefined
  /** @default 1000 */
  readonly maxIssues?: number | undefined
}

/** `ParseOptions`, as a parse from JSON text has them. */
export interface RunOptions extends ParseOptions {
  readonly json?: JsonOptions | undefined
}
