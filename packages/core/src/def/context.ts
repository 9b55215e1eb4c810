import type { Infer } from '../typing/infer'
import type { JsonOptions } from './config'
import type { HasDef } from './def'

/** The keys and indexes that lead to a place in a value. */
export type Path = (string | number)[]

/** The details of an issue that a callback raises. */
export interface FailOptions {
  /** @default 'value_error' */
  readonly code?: string | undefined
  readonly params?: Record<string, unknown> | undefined
  /** Where the issue is, from the value that the callback was given. */
  readonly path?: Readonly<Path> | undefined
  readonly cause?: unknown
}

/** What every callback gets as its second argument. */
export interface Context {
  /** The `context` option of the call. */
  // biome-ignore lint/suspicious/noExplicitAny: the caller's own value, which no declaration can know
  readonly context: any
  /** Ends the callback with an issue. */
  fail(message: string, options?: FailOptions): never
}

/** The second argument of checks, rules, hooks and transforms. */
export interface ParseContext extends Context {
  /** The `signal` of an async call. Hand it to whatever a waiting check starts. */
  readonly signal: AbortSignal | undefined
  /** Adds an issue, and goes on. */
  report(message: string, options?: FailOptions): void
  /** Parses with the call's options and limits. Any issues become this value's, at `path`, and end the callback. */
  parse<T extends HasDef>(type: T, input: unknown, options?: { readonly path?: Readonly<Path> | undefined }): Infer<T>
}

/** The second argument of a custom type's `decode`. */
export interface DecodeContext extends Context {
  /** Whether coercion is off. */
  readonly strict: boolean
  /** Whether the input was JSON text, where even a strict parse must take the wire form. */
  readonly fromJson: boolean
  /** The source text of a JSON number that a double may not hold exactly. */
  readonly digits: string | undefined
  readonly json: JsonOptions
}

/** The second argument of `.encode`, encoders and a custom type's `encode`. */
export interface EncodeContext extends Context {
  readonly json: JsonOptions
}
