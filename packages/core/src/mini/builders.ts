// The builders of `t`, for types with no methods. Those whose JSON form is not the platform's own bring the writer.

import { UNIONS, UNIQUE, WRITING } from '../declare/features'
import type { Class, Primitive } from '../def/def'
import type {
  ArrayOptions,
  BoundOptions,
  BytesOptions,
  DatetimeOptions,
  LengthOptions,
  NumberOptions,
  StringOptions,
  UnionOptions,
  UuidOptions,
} from '../def/options'
import { arrayDef } from '../kinds/containers/array'
import { mapDef, recordDef } from '../kinds/containers/mapping'
import { setDef } from '../kinds/containers/set'
import { tupleDef } from '../kinds/containers/tuple'
import type { CodecOptions } from '../kinds/conversions/codec'
import { codecDef } from '../kinds/conversions/codec'
import type { CustomOptions } from '../kinds/conversions/custom'
import { customDef } from '../kinds/conversions/custom'
import { jsonDef } from '../kinds/conversions/json'
import { secretDef } from '../kinds/conversions/secret'
import { lazyDef } from '../kinds/lazy'
import { bigintDef } from '../kinds/scalars/bigint'
import { booleanDef } from '../kinds/scalars/boolean'
import { bytesDef } from '../kinds/scalars/bytes'
import { enumDef, literalDef } from '../kinds/scalars/choice'
import { datetimeDef } from '../kinds/scalars/datetime'
import { instanceOfDef } from '../kinds/scalars/instance-of'
import { intDef } from '../kinds/scalars/int'
import { nullDef } from '../kinds/scalars/null'
import { numberDef } from '../kinds/scalars/number'
import { stringDef } from '../kinds/scalars/string'
import { uuidDef } from '../kinds/scalars/uuid'
import { unionDef } from '../kinds/union/union'
import { unknownDef } from '../kinds/unknown'
import type { ReadonlyBytes, ReadonlyDate } from '../typing/frozen'
import type { Infer } from '../typing/infer'
import type {
  ArrayOf,
  Custom,
  JsonOf,
  Lazy,
  MapOf,
  RecordOf,
  Scalar,
  SecretOf,
  SetOf,
  TupleOf,
  UnionOf,
} from '../typing/kinds'
import type { Mini } from '../typing/mini'
import type { AnyType, KeyType, Transformed, Type } from '../typing/type'
import { builder } from './bare'

/**
 * A string. Lengths count code points.
 *
 * @example
 * string({ minLength: 1 })
 */
export const string: (options?: StringOptions) => Mini<Scalar<string>> = /* @__PURE__ */ builder(stringDef)

/**
 * A safe integer, also from text such as `"42"`.
 *
 * @example
 * int({ min: 0 })
 */
export const int: (options?: BoundOptions) => Mini<Scalar<number>> = /* @__PURE__ */ builder(intDef)

/**
 * A finite number, also from text such as `"1.5"`.
 *
 * @example
 * number({ gt: 0 })
 */
export const number: (options?: NumberOptions) => Mini<Scalar<number>> = /* @__PURE__ */ builder(numberDef)

/**
 * An integer of any size. In JSON it is written as text.
 *
 * @example
 * bigint({ min: 1n })
 */
export const bigint: (
  options?: BoundOptions<bigint | number>,
) => Mini<Scalar<bigint, string, bigint, string | number>> = /* @__PURE__ */ builder(bigintDef, WRITING)

/**
 * A boolean, also from 0 and 1, and from words such as `"false"` and `"on"`.
 *
 * @example
 * boolean().parse('on') // true
 */
export const boolean: () => Mini<Scalar<boolean>> = /* @__PURE__ */ builder(booleanDef)

/**
 * A Date, also from ISO 8601 text or a Unix timestamp. Text without a zone is UTC.
 *
 * @example
 * datetime({ requireZone: true })
 */
export const datetime: (
  options?: DatetimeOptions,
) => Mini<Scalar<Date, string, Date | ReadonlyDate, string | number | Date>> = /* @__PURE__ */ builder(datetimeDef)

/**
 * A UUID, as a lower-case string with hyphens.
 *
 * @example
 * uuid({ version: 4 })
 */
export const uuid: (options?: UuidOptions) => Mini<Scalar<string>> = /* @__PURE__ */ builder(uuidDef)

/**
 * A Uint8Array, also from text in its encoding, which is base64 by default.
 *
 * @example
 * bytes({ encoding: 'hex' })
 */
export const bytes: (options?: BytesOptions) => Mini<Scalar<Uint8Array, string, Uint8Array | ReadonlyBytes>> =
  /* @__PURE__ */ builder(bytesDef, WRITING)

/**
 * Only `null`.
 *
 * @example
 * m.union([m.string(), m.null()])
 */
const nullType: () => Mini<Scalar<null>> = /* @__PURE__ */ builder(nullDef)

/**
 * Any value, as it is.
 *
 * @example
 * record(unknown())
 */
export const unknown: () => Mini<Scalar<unknown>> = /* @__PURE__ */ builder(unknownDef, WRITING)

/**
 * Exactly one of these values. Nothing is converted.
 *
 * @example
 * literal('cat', 'dog')
 */
export const literal: <const Values extends readonly Primitive[]>(...values: Values) => Mini<Scalar<Values[number]>> =
  /* @__PURE__ */ builder(literalDef)

/**
 * A member of a TypeScript enum, of an object of constants, or of an array.
 *
 * @example
 * m.enum(['light', 'dark'])
 */
const enumType: {
  <const Values extends readonly (string | number)[]>(values: Values): Mini<Scalar<Values[number]>>
  <const Enum extends Readonly<Record<string, string | number>>>(members: Enum): Mini<Scalar<Enum[keyof Enum & string]>>
} = /* @__PURE__ */ builder(enumDef)

/**
 * An instance of any class, as it is.
 *
 * @example
 * instanceOf(AbortController)
 */
export const instanceOf: <Instance>(type: Class<Instance>) => Mini<Scalar<Instance, unknown, Instance, Instance>> =
  /* @__PURE__ */ builder(instanceOfDef, WRITING)

/**
 * An array of items of one type. The option `unique` needs `use(unique)`.
 *
 * @example
 * array(string(), { maxLength: 10 })
 */
export const array: <Item extends AnyType>(item: Item, options?: ArrayOptions) => Mini<ArrayOf<Item>> =
  /* @__PURE__ */ builder(arrayDef)

/**
 * A Set, also from an array. Items that are `equals` count once.
 *
 * @example
 * set(int())
 */
export const set: <Item extends AnyType>(item: Item, options?: LengthOptions) => Mini<SetOf<Item>> =
  /* @__PURE__ */ builder(setDef, WRITING)

/**
 * An array with a type for each position, and perhaps one for the `rest`.
 *
 * @example
 * tuple([number(), number()])
 */
export const tuple: <const Items extends readonly AnyType[], Rest extends AnyType = never>(
  items: Items,
  options?: { readonly rest?: Rest | undefined },
) => Mini<TupleOf<Items, NoInfer<Rest>>> = /* @__PURE__ */ builder(tupleDef)

/**
 * A plain object with any keys, or those that `key` takes, and values of one type.
 *
 * @example
 * record(int(), { key: uuid() })
 */
export const record: <Value extends AnyType, Key extends KeyType = Type<string>>(
  value: Value,
  options?: LengthOptions & { readonly key?: Key | undefined },
) => Mini<RecordOf<Value, Infer<Key>>> = /* @__PURE__ */ builder(recordDef)

/**
 * A Map, also from a plain object.
 *
 * @example
 * map(int(), string())
 */
export const map: <Key extends AnyType, Value extends AnyType>(
  key: Key,
  value: Value,
  options?: LengthOptions,
) => Mini<MapOf<Key, Value>> = /* @__PURE__ */ builder(mapDef, WRITING)

/**
 * One of several types: the one that fits best, or the one that a `discriminator` field names.
 *
 * @example
 * union([Cat, Dog], { discriminator: 'kind' })
 */
export const union: {
  <const Members extends readonly AnyType[]>(members: Members, options?: UnionOptions): Mini<UnionOf<Members>>
  <const Members extends readonly AnyType[], Fallback extends AnyType>(
    members: Members,
    options: { readonly discriminator: string; readonly fallback: Fallback },
  ): Mini<UnionOf<[...Members, Fallback]>>
} = /* @__PURE__ */ builder(unionDef, UNIONS, WRITING)

/**
 * A type that is looked up on first use, so that a model can refer to itself.
 *
 * @example
 * class Tree extends Model({ children: array(lazy<Tree>(() => Tree)) }) {}
 */
export const lazy: <Value = unknown>(get: () => void) => Mini<Lazy<Value>> = /* @__PURE__ */ builder(lazyDef)

/**
 * A value that arrives as JSON text inside a field, and is written back as text.
 *
 * @example
 * json(array(int()))
 */
export const json: <Content extends AnyType>(content: Content) => Mini<JsonOf<Content>> = /* @__PURE__ */ builder(
  jsonDef,
  WRITING,
)

/**
 * A `Secret`, which is masked in JSON, logs and issues. It holds a string unless another type is given.
 *
 * @example
 * secret(string({ minLength: 12 }))
 */
export const secret: {
  (): Mini<SecretOf<Scalar<string>>>
  <Content extends AnyType>(content: Content): Mini<SecretOf<Content>>
} = /* @__PURE__ */ builder(secretDef, WRITING)

/**
 * Your own type: a value that is decoded from a wire form, and encoded back to it.
 *
 * @example
 * custom({ from: string(), is: (value) => value instanceof URL, decode: (text) => new URL(text), encode: String })
 */
export const custom: <Value, From extends AnyType>(options: CustomOptions<Value, From>) => Mini<Custom<Value, From>> =
  /* @__PURE__ */ builder(customDef, UNIQUE, WRITING)

/**
 * A value that has another type on the wire. A parse decodes it, and JSON output encodes it.
 *
 * @example
 * codec(number(), int(), { decode: (euros) => Math.round(euros * 100), encode: (cents) => cents / 100 })
 */
export const codec: <WireType extends AnyType, ValueType extends AnyType>(
  wire: WireType,
  value: ValueType,
  options: NoInfer<CodecOptions<WireType, ValueType>>,
) => Mini<Transformed<WireType, ValueType, WireType>> = /* @__PURE__ */ builder(codecDef, WRITING)

export { enumType as enum, nullType as null }
