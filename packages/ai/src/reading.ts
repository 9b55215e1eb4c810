import { type AnyType, type ParseOptions, t, typeOf } from '@modelcast/core'
import { type JsonSchema, jsonSchema, type SchemaTarget } from '@modelcast/json-schema'
import type { ReadingOptions } from './typing'

/** A type as a language model writes it. */
export interface Reading {
  readonly schema: JsonSchema
  /** The options under which a parse takes what the schema asks for. */
  readonly options: ParseOptions
}

/** The schema of a type, and the options that go with it. A type that the target cannot say throws here. */
export function readingOf(type: AnyType, { target, parseOptions }: ReadingOptions, usualTarget: SchemaTarget): Reading {
  const options = { ...(target === 'openai-strict' && { nullAsAbsent: true }), ...parseOptions }
  const { byAlias, extra } = options
  return { schema: jsonSchema(type, { target: target ?? usualTarget, byAlias, extra }), options }
}

/** The arguments of one tool. */
export interface Arguments {
  readonly schema: JsonSchema
  /** Parses them, but passes over the checks that wait. It throws a `ValidationError`. */
  parseNow(json: unknown): unknown
  parse(json: unknown, signal: AbortSignal | undefined, context?: unknown): Promise<unknown>
}

/** The arguments of a tool with this input, or with none. */
export function argumentsOf(input: AnyType | undefined, given: ReadingOptions, usualTarget: SchemaTarget): Arguments {
  const type = typeOf(input ?? t.object({}))
  const { schema, options } = readingOf(type, given, usualTarget)
  if (schema.type !== 'object') {
    throw new TypeError("A tool's input must be an object. Wrap the type, as in t.object({ value: Type }).")
  }
  // They are cloned, since `t.unknown()` keeps what it is given, and a handler could then change the SDK's history.
  return {
    schema,
    parseNow: (json) => type.parse(structuredClone(json), { source: 'json', ...options, skipAsync: true }),
    parse: (json, signal, context) =>
      type.parseAsync(structuredClone(json), { source: 'json', context, ...options, signal }),
  }
}
