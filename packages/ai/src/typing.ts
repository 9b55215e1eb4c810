import type { AnyType, Infer, Init, ParseOptions } from '@modelcast/core'
import type { SchemaTarget } from '@modelcast/json-schema'

/** How a language model is asked for a type, and how its JSON is read. */
export interface ReadingOptions {
  /** The dialect of the schema that the language model is shown. With `openai-strict`, `nullAsAbsent` is on. */
  readonly target?: SchemaTarget | undefined
  /** The options of each parse, such as the `context` of checks. */
  readonly parseOptions?: ParseOptions | undefined
}

/** What a handler may return for a type: a value of it, or what `new` would take. */
export type Reply<T extends AnyType> = Infer<T> | Init<T>
