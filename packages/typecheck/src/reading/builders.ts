import { type Type, t, type UnionOptions } from '@modelcast/core'
import { getOwn, isPlain, type Primitive } from '@modelcast/core/kit'
import { t as domainTypes } from '@modelcast/types'
import { isKnown, UNKNOWN } from './constants'
import { abstain, opaque } from './opaque'

/** The arguments of a builder or a modifier, read as far as they can be. */
export interface Arguments {
  readonly count: number
  constant(index: number): unknown
  type(index: number): Type
  /** The types of an array literal. */
  types(index: number): Type[] | undefined
  /** The texts and types of an array literal. */
  parts(index: number): (string | Type)[] | undefined
  /** The type under a key of an object literal. */
  typeOption(index: number, key: string): Type | undefined
  /** The type that a function returns. */
  result(index: number): Type
}

// Without one of these a type only takes more. Any other option can turn a refusal into a pass, as `trim` does.
const LIMITS = /^(?:min|max|gt|lt|multipleOf|minLength|maxLength|pattern|unique|version|maxDigits|decimalPlaces)$/

/** Options without their unknown limits, or `UNKNOWN` if more than limits are missing. */
export function laxOptions(given: unknown): object | undefined | typeof UNKNOWN {
  if (!isPlain(given)) return given === undefined ? given : UNKNOWN
  const unknown = Object.keys(given).filter((name) => !isKnown(given[name]))
  // An undefined option still takes the place of the model's default for it.
  const lax = { ...given, ...Object.fromEntries(unknown.map((name) => [name, undefined])) }
  return unknown.every((name) => LIMITS.test(name)) ? lax : UNKNOWN
}

function withOptions(given: unknown, build: (options: object | undefined) => Type, typeKey?: string): Type {
  const plain = isPlain(given) ? Object.entries(given).filter(([name]) => name !== typeKey) : undefined
  const options = laxOptions(plain ? Object.fromEntries(plain) : given)
  if (options !== UNKNOWN) return build(options)
  return build(Object.fromEntries(plain?.filter(([, value]) => isKnown(value)) ?? [])).before(abstain)
}

/** Calls one of modelcast's builders with what is known of its arguments. Undefined leaves it to the static type. */
type Builder = (args: Arguments) => Type | undefined

function scalar(build: (options?: never) => Type): Builder {
  return (args) => withOptions(args.constant(0), (options) => build(options as never))
}

/** A custom type keeps its options to itself, so they are noted on it for the hover. */
function domain([name, build]: [string, (options?: never) => Type]): [string, Builder] {
  return [
    name,
    scalar((options?: object) => build(options as never).meta({ schemaExtra: { [name]: true, ...options } })),
  ]
}

const { template, ...scalarDomainTypes } = domainTypes

const BUILDERS: Readonly<Record<string, Builder>> = {
  ...Object.fromEntries(Object.entries(scalarDomainTypes).map(domain)),
  string: scalar(t.string),
  int: scalar(t.int),
  number: scalar(t.number),
  bigint: scalar(t.bigint),
  boolean: scalar(t.boolean),
  nullType: scalar(t.null),
  unknown: scalar(t.unknown),
  datetime: scalar(t.datetime),
  uuid: scalar(t.uuid),
  bytes: scalar(t.bytes),
  // Where their values are not written out, their static types have them.
  literal(args) {
    const values = Array.from({ length: args.count }, (_, index) => args.constant(index))
    return isKnown(values) ? t.literal(...(values as Primitive[])) : undefined
  },
  enumType(args) {
    const values = args.constant(0)
    return Array.isArray(values) && isKnown(values) ? t.enum(values) : undefined
  },
  array: (args) => withOptions(args.constant(1), (options) => t.array(args.type(0), options)),
  set: (args) => withOptions(args.constant(1), (options) => t.set(args.type(0), options)),
  map: (args) => withOptions(args.constant(2), (options) => t.map(args.type(0), args.type(1), options)),
  record(args) {
    const key = args.typeOption(1, 'key') as Type<string> | undefined
    return withOptions(args.constant(1), (options) => t.record(args.type(0), { ...options, key }), 'key')
  },
  tuple(args) {
    const items = args.types(0)
    const rest = args.typeOption(1, 'rest')
    return items && (rest || args.count === 1) ? t.tuple(items, { rest }) : opaque()
  },
  union(args) {
    const members = args.types(0)
    const fallback = args.typeOption(1, 'fallback')
    const build = (options?: object): Type =>
      t.union(members ?? [], { ...options, ...(fallback && { fallback }) } as UnionOptions)
    return members && withOptions(args.constant(1), build, fallback && 'fallback')
  },
  codec: (args) => args.type(0).transform(abstain, args.type(1)),
  template(args) {
    const parts = args.parts(0)
    return parts ? template(parts as never) : opaque()
  },
  lazy: (args) => t.lazy(() => args.result(0)),
  secret: (args) => (args.count === 0 ? t.secret() : t.secret(args.type(0))),
  json: (args) => t.json(args.type(0)),
  typeOf: (args) => args.type(0),
}

/** The builder that modelcast declares under a name. */
export function builderNamed(name: string | undefined): Builder | undefined {
  return name === undefined ? undefined : getOwn(BUILDERS, name)
}
