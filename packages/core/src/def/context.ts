import type { JsonOptions } from './config'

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

/** The second argument of checks, rules and hooks. */
export interface Context {
  /** The `context` option of the call. */
  // biome-ignore lint/suspicious/noExplicitAny: the caller's own value, which no declaration can know
  readonly context: any
  /** Ends the callback with an issue. */
  fail(message: string, options?: FailOptions): never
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
