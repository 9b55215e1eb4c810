import {
  type AnyType,
  type Infer,
  type Init,
  type Modified,
  type ParseOptions,
  type Scalar,
  type StandardProps,
  type Type,
  typeOf,
  type Wire,
} from '@modelcast/core'
import { type Class, checkOptions } from '@modelcast/core/kit'
import { jsonSchema } from './json-schema'
import { type JsonSchemaOptions, MODES, type SchemaMode, type SchemaTarget, TARGETS } from './options'
import { outputValidator } from './standard-output'

/** Options of `withJsonSchema`. */
export interface WithJsonSchemaOptions {
  /** For a reply, use the overload that takes `mode: 'output'`. */
  readonly mode?: 'input' | undefined
  /** The dialect to give, whichever one a library asks for. */
  readonly target?: SchemaTarget | undefined
  /** The options of every parse. With the target `openai-strict`, `nullAsAbsent` is on. */
  readonly parseOptions?: ParseOptions | undefined
}

/** Options of `withJsonSchema` for a reply. */
export interface OutputSchemaOptions extends Pick<WithJsonSchemaOptions, 'target'> {
  readonly mode: 'output'
  /** A reply is read as `new` reads it, so the only option is the context of its checks. */
  readonly parseOptions?: Pick<ParseOptions, 'context'> | undefined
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

/** A Standard Schema that checks a reply and gives its JSON form, which both of its JSON Schemas describe. */
export interface OutputSchema<Reply, Json> {
  readonly '~standard': StandardProps<Reply, Json> & { readonly jsonSchema: StandardConverter }
}

/**
 * The schema of a reply, for any host. It checks a value, and gives the JSON form of the declared fields.
 * @example
 * procedure.output(withJsonSchema(User, { mode: 'output' })).query(() => user)
 */
export function withJsonSchema<T extends AnyType>(
  type: T,
  options: OutputSchemaOptions,
): OutputSchema<Infer<T> | Init<T>, Wire<T>>
export function withJsonSchema<T extends object>(type: Class<T>, options: OutputSchemaOptions): OutputSchema<T, unknown>
/**
 * A type as both a Standard Schema and a Standard JSON Schema, for libraries that take either.
 * @example
 * withJsonSchema(Search)['~standard'].jsonSchema.input({ target: 'draft-07' })
 */
export function withJsonSchema<T extends AnyType>(type: T, options?: WithJsonSchemaOptions): WithJsonSchema<T>
export function withJsonSchema<T extends object>(
  type: Class<T>,
  options?: WithJsonSchemaOptions,
): WithJsonSchema<Scalar<T, unknown, unknown>>
export function withJsonSchema(
  type: AnyType | Class,
  options: WithJsonSchemaOptions | OutputSchemaOptions = {},
): unknown {
  checkOptions(options, { mode: MODES, target: TARGETS, parseOptions: 'object' })
  const base: Type = typeOf(type as AnyType)
  return options.mode === 'output' ? forOutput(base, options) : forInput(base, options)
}

/** It is no type, since a library that finds a `parse` would call that in place of `validate`. */
function forOutput(base: Type, { target, parseOptions = {} }: OutputSchemaOptions): OutputSchema<unknown, unknown> {
  checkOptions(parseOptions, { context: { wants: 'any value', test: () => true } })
  const output = (request: Request): Record<string, unknown> =>
    jsonSchema(base, {
      ...(request.libraryOptions as JsonSchemaOptions),
      mode: 'output',
      target: target ?? (request.target as SchemaTarget),
    })
  const validate = outputValidator(base, parseOptions.context)
  return { '~standard': { ...base['~standard'], validate, jsonSchema: { input: output, output } } }
}

function forInput(base: Type, options: WithJsonSchemaOptions): unknown {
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
    parseAsync: { value: (input: unknown, given?: unknown) => base.parseAsync(input, merged(given)) },
    safeParseAsync: { value: (input: unknown, given?: unknown) => base.safeParseAsync(input, merged(given)) },
    '~standard': { value: standard },
  })
}
