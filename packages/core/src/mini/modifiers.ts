// The methods of `t` types, as functions.

import { ALIASES, CATCH, DEFAULTS, GUARDS, WAITING, WRITING } from '../declare/features'
import type { Messages } from '../def/config'
import type { EncodeContext, ParseContext } from '../def/context'
import type { Alias, Meta } from '../def/options'
import { transform as transformed } from '../kinds/conversions/transform'
import * as annotations from '../kinds/modifiers/annotations'
import * as callbacks from '../kinds/modifiers/callbacks'
import { type Caught, withCatch as catchDef } from '../kinds/modifiers/catch'
import { checkAsync as checkAsyncDef } from '../kinds/modifiers/check-async'
import * as presence from '../kinds/modifiers/presence'
import type { Excluded, KnownKeys, NotIncluded } from '../typing/hidden'
import type { Infer, NestedInit, Wire } from '../typing/infer'
import type { Mini } from '../typing/mini'
import type { Selection } from '../typing/selection'
import type {
  AnyType,
  Branded,
  Catching,
  CheckOptions,
  Defaulted,
  Encoded,
  Given,
  Modified,
  Nullable,
  Optional,
  Selected,
  Supplied,
  Transformed,
  Verdict,
} from '../typing/type'
import { modifier } from './bare'

/**
 * May be absent or `undefined`, but not `null`.
 *
 * @example
 * optional(string())
 */
export const optional: <T extends AnyType>(type: T) => Mini<Optional<T>> = /* @__PURE__ */ modifier(presence.optional)

/**
 * May be `null`, but not absent.
 *
 * @example
 * nullable(int())
 */
export const nullable: <T extends AnyType>(type: T) => Mini<Nullable<T>> = /* @__PURE__ */ modifier(presence.nullable)

/**
 * What an absent field gets, as the constructor would take it. It is `.default`.
 *
 * @example
 * withDefault(array(string()), [])
 */
export const withDefault: {
  <T extends AnyType>(type: T, value: NoInfer<Supplied<T> | (() => Supplied<T>)>): Mini<Defaulted<T>>
  <T extends AnyType>(type: T, value: NoInfer<Given<T> | (() => Given<T>)>): Mini<Defaulted<T>>
} = /* @__PURE__ */ modifier(presence.withDefault, DEFAULTS)

/**
 * What an invalid or missing value becomes, in `parse` and `fromJson`. It is `.catch`.
 *
 * @example
 * withCatch(int(), 1)
 */
export const withCatch: <T extends AnyType>(
  type: T,
  fallback: NoInfer<NestedInit<T> | ((caught: Caught) => NestedInit<T>)>,
) => Mini<Catching<T>> = /* @__PURE__ */ modifier(catchDef, CATCH)

/**
 * The field's name on the wire.
 *
 * @example
 * alias(datetime(), 'signed_up')
 */
export const alias: <T extends AnyType, const A extends Alias>(type: T, alias: A) => Mini<Modified<T, T['~flags'], A>> =
  /* @__PURE__ */ modifier(annotations.alias, ALIASES, WRITING)

/**
 * Describes the type for JSON Schema and other tools.
 *
 * @example
 * meta(int(), { description: 'Age in years' })
 */
export const meta: <T extends AnyType>(type: T, meta: Meta) => Mini<Modified<T>> = /* @__PURE__ */ modifier(
  annotations.meta,
)

/**
 * Words the issues of a type, `missing` among them.
 *
 * @example
 * messages(string(), { missing: 'Choose a password' })
 */
export const messages: <T extends AnyType>(type: T, messages: Messages) => Mini<Modified<T>> = /* @__PURE__ */ modifier(
  annotations.messages,
)

/**
 * Adds a condition. Returning `false` or a message is an issue.
 *
 * @example
 * check(int(), (value) => value % 2 === 0 || 'Must be even')
 */
export const check: <T extends AnyType>(
  type: T,
  test: (value: NoInfer<Supplied<T>>, ctx: ParseContext) => boolean | string,
  options?: CheckOptions,
) => Mini<Modified<T>> = /* @__PURE__ */ modifier(callbacks.check)

/**
 * Adds a condition that is awaited, such as a look-up in a database. Only the async calls run it.
 *
 * @example
 * checkAsync(string(), async (name) => !(await names.has(name)) || 'Taken')
 */
export const checkAsync: <T extends AnyType>(
  type: T,
  test: (value: NoInfer<Supplied<T>>, ctx: ParseContext) => Verdict,
  options?: CheckOptions,
) => Mini<Modified<T>> = /* @__PURE__ */ modifier(checkAsyncDef, WAITING)

/**
 * Adjusts the input before it is parsed.
 *
 * @example
 * before(int(), (input) => (input === 'none' ? 0 : input))
 */
export const before: <T extends AnyType>(
  type: T,
  adjust: (input: unknown, ctx: ParseContext) => unknown,
) => Mini<Modified<T>> = /* @__PURE__ */ modifier(callbacks.before)

/**
 * Normalises the value once it is parsed. Its type stays the same.
 *
 * @example
 * after(string(), (text) => text.normalize())
 */
export const after: <T extends AnyType>(
  type: T,
  normalise: (value: NoInfer<Supplied<T>>, ctx: ParseContext) => NoInfer<Infer<T>>,
) => Mini<Modified<T>> = /* @__PURE__ */ modifier(callbacks.after)

/**
 * Turns the parsed value into one of another type.
 *
 * @example
 * transform(string(), (text) => text.split(','), array(string()))
 */
export const transform: <T extends AnyType, Result extends AnyType>(
  type: T,
  convert: (value: NoInfer<Supplied<T>>, ctx: ParseContext) => NoInfer<NestedInit<Result>>,
  result: Result,
) => Mini<Transformed<T, Result, Result>> = /* @__PURE__ */ modifier(transformed)

/**
 * Gives a field its own JSON form. `wire` is the type of that form, for the output schema.
 *
 * @example
 * encode(datetime(), (date) => date.getTime(), int())
 */
export const encode: {
  <T extends AnyType, Result>(
    type: T,
    encode: (value: NoInfer<Supplied<T>>, ctx: EncodeContext) => Result,
  ): Mini<Encoded<T, Result>>
  <T extends AnyType, W extends AnyType>(
    type: T,
    encode: (value: NoInfer<Supplied<T>>, ctx: EncodeContext) => NoInfer<Infer<W>>,
    wire: W,
  ): Mini<Encoded<T, Wire<W>>>
} = /* @__PURE__ */ modifier(annotations.encode, WRITING)

/**
 * Assigning to the field throws.
 *
 * @example
 * readonly(uuid())
 */
export const readonly: <T extends AnyType>(type: T) => Mini<Modified<T, T['~flags'] | 'readonly'>> =
  /* @__PURE__ */ modifier(annotations.readonly, GUARDS)

/**
 * No coercion, in this field and all that it holds.
 *
 * @example
 * strict(int())
 */
export const strict: <T extends AnyType>(type: T) => Mini<Modified<T>> = /* @__PURE__ */ modifier(annotations.strict)

/**
 * Leaves the field, or some parts of it, out of dumps, logs and issues.
 *
 * @example
 * exclude(string())
 */
export const exclude: {
  <T extends AnyType>(type: T): Mini<Modified<T, T['~flags'] | 'excluded'>>
  <T extends AnyType, const S>(
    type: T,
    selection: S & NoInfer<Selection<Infer<T>> & KnownKeys<S, Selection<Infer<T>>>>,
  ): Mini<Selected<T, Excluded<S>>>
} = /* @__PURE__ */ modifier(annotations.exclude, WRITING)

/**
 * Dumps only these parts of the field.
 *
 * @example
 * include(User, ['id'])
 */
export const include: <T extends AnyType, const S>(
  type: T,
  selection: S & NoInfer<Selection<Infer<T>> & KnownKeys<S, Selection<Infer<T>>>>,
) => Mini<Selected<T, NotIncluded<Infer<T>, S>>> = /* @__PURE__ */ modifier(annotations.include, WRITING)

/**
 * Makes the value's type nominal. The name is only for the compiler.
 *
 * @example
 * brand(uuid(), 'UserId')
 */
export const brand: <T extends AnyType, const Name extends string>(type: T, name: Name) => Mini<Branded<T, Name>> =
  /* @__PURE__ */ modifier((def) => def)

/**
 * A class as a type. Its Standard Schema has the subclass's own type, methods included.
 *
 * @example
 * typeOf(User)
 */
export const typeOf: <T extends AnyType>(type: T) => Mini<Modified<T>> = /* @__PURE__ */ modifier((def) => def)
