import {
  type AnyType,
  type Modified,
  type ParseOptions,
  type Scalar,
  type StandardProps,
  type Type,
  typeOf,
} from '@modelcast/core'
import { type Class, checkOptions } from '@modelcast/core/kit'
import { jsonSchema } from './json-schema'
import { type JsonSchemaOptions, type SchemaMode, type SchemaTarget, TARGETS } from './options'

/** Options of `withJsonSchema`. */
export interface WithJsonSchemaOptions {
  /** The dialect to give, whichever one a library asks for. */
  readonly target?: SchemaTarget | undefined
  /** The options of every parse. With the target `openai-strict`, `nullAsAbsent` is on. */
  readonly parseOptions?: ParseOptions | undefined
}

/** What a library passes when it asks for a schema. `libraryOptions` are those of `jsonSchema`. */
interface Request {
  readonly target: string
  readonly libraryOptions?: Record<string, unknown> | undefined
}

/** The `jsonSchema` property of the Standard JSON Schema specification, version 1. */
export interface StandardConverter {
  readonly input: (options: Request) => Record<string, unknown>
  readonly output: (options: Request) => Record<string, unknown>
}

/** A type that is also a Standard JSON Schema. */
export interface WithJsonSchema<T extends AnyType> extends Modified<T> {
  get '~standard'(): StandardProps<this['~input'], this['~value']> & { readonly jsonSchema: StandardConverter }
}

/** A type as both a Standard Schema and a Standard JSON Schema, for libraries that take either. */
export function withJsonSchema<T extends AnyType>(type: T, options?: WithJsonSchemaOptions): WithJsonSchema<T>
export function withJsonSchema<T extends object>(
  type: Class<T>,
  options?: WithJsonSchemaOptions,
): WithJsonSchema<Scalar<T, unknown, unknown>>
export function withJsonSchema(type: AnyType | Class, options: WithJsonSchemaOptions = {}): unknown {
  checkOptions(options, { target: TARGETS, parseOptions: 'object' })
  const base: Type = typeOf(type as AnyType)
  const parseOptions: ParseOptions = {
    ...(options.target === 'openai-strict' && { nullAsAbsent: true }),
    ...options.parseOptions,
  }
  // `rows.map(Type.parse)` passes an index where the options go.
  const merged = (given: unknown): ParseOptions =>
    typeof given === 'object' ? { ...parseOptions, ...given } : parseOptions

  const converter = (mode: SchemaMode) => (request: Request) => {
    const { extra } = parseOptions
    const byAlias = mode === 'input' ? parseOptions.byAlias : undefined
    const target = options.target ?? (request.target as SchemaTarget)
    return jsonSchema(base, { byAlias, extra, ...(request.libraryOptions as JsonSchemaOptions), mode, target })
  }
  const standard: StandardProps<unknown, unknown> & { jsonSchema: StandardConverter } = {
    ...base['~standard'],
    validate: (input, given) =>
      base['~standard'].validate(input, { libraryOptions: { ...merged(given?.libraryOptions) } }),
    jsonSchema: { input: converter('input'), output: converter('output') },
  }
  return Object.defineProperties(typeOf(base), {
    parse: { value: (input: unknown, given?: unknown) => base.parse(input, merged(given)) },
    safeParse: { value: (input: unknown, given?: unknown) => base.safeParse(input, merged(given)) },
    '~standard': { value: standard },
  })
}
