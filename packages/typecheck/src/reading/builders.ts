import { type Meta, type Type, t } from '@modelcast/core'
import { getOwn, isPlain } from '@modelcast/core/kit'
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

const SCALARS: Readonly<Record<string, (options?: never) => Type>> = {
  string: t.string,
  int: t.int,
  number: t.number,
  bigint: t.bigint,
  boolean: t.boolean,
  nullType: t.null,
  unknown: t.unknown,
  datetime: t.datetime,
  uuid: t.uuid,
  bytes: t.bytes,
  ...domainTypes,
}

/** Calls one of modelcast's builders with what is known of its arguments. Undefined leaves it to the static type. */
export function build(name: string, args: Arguments): Type | undefined {
  const scalar = getOwn(SCALARS, name)
  if (scalar) return withOptions(args.constant(0), (options) => scalar(options as never))
  switch (name) {
    case 'array':
    case 'set':
      return withOptions(args.constant(1), (options) => t[name](args.type(0), options))
    case 'record': {
      const key = args.typeOption(1, 'key') as Type<string> | undefined
      return withOptions(args.constant(1), (options) => t.record(args.type(0), { ...options, key }), 'key')
    }
    case 'map':
      return withOptions(args.constant(2), (options) => t.map(args.type(0), args.type(1), options))
    case 'tuple': {
      const items = args.types(0)
      const rest = args.typeOption(1, 'rest')
      return items && (rest || args.count === 1) ? t.tuple(items, { rest }) : opaque()
    }
    case 'union': {
      const members = args.types(0)
      return members ? withOptions(args.constant(1), (options) => t.union(members, options)) : undefined
    }
    case 'literal':
      return args.count === 0 ? t.literal() : undefined
    case 'enumType': {
      const values = args.constant(0)
      return Array.isArray(values) && values.length === 0 ? t.enum([]) : undefined
    }
    case 'lazy':
      return t.lazy(() => args.result(0))
    case 'secret':
      return args.count === 0 ? t.secret() : t.secret(args.type(0))
    case 'typeOf':
      return args.type(0)
    case 'json':
      return t.json(args.type(0))
    default:
      return undefined
  }
}

/** Applies a modifier. Undefined says that the method is none. */
export function modify(name: string, receiver: () => Type, args: Arguments): Type | undefined {
  switch (name) {
    case 'optional':
    case 'nullable':
    case 'strict':
      return receiver()[name]()
    case 'default':
      return receiver().default(abstain)
    case 'before':
      return receiver().before(abstain)
    case 'after':
      return receiver().after(abstain)
    case 'meta': {
      const meta = args.constant(0)
      const isDescribed = !isPlain(meta) || meta.description !== undefined || meta.schemaExtra !== undefined
      return receiver().meta((isDescribed ? { description: '' } : {}) satisfies Meta)
    }
    // These only refuse more, or have no say in what is taken.
    case 'alias':
    case 'brand':
    case 'check':
    case 'encode':
    case 'exclude':
    case 'include':
    case 'readonly':
      return receiver()
    default:
      return undefined
  }
}
