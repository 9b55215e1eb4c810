import { isObject } from '../def/classify'
import type { Class, Primitive } from '../def/def'
import type {
  BoundOptions,
  BytesOptions,
  DatetimeOptions,
  NumberOptions,
  StringOptions,
  UuidOptions,
} from '../def/options'
import { BYTES_TO_TEXT, PARSER } from '../def/symbols'
import { misdeclared } from '../errors/definition-error'
import { quote } from '../errors/quote'
import {
  bigintParser,
  booleanParser,
  bytesParser,
  choiceParser,
  datetimeParser,
  instanceOfParser,
  intParser,
  nullParser,
  numberParser,
  stringParser,
  uuidParser,
} from '../parse/scalars'
import { unknownParser } from '../parse/unknown'
import { encodeBytes } from '../rules/bytes'
import type { ReadonlyBytes, ReadonlyDate } from '../typing/frozen'
import type { Scalar } from '../typing/kinds'
import { ownOptions, requireFunction, typeFor } from './type'

/** A string. Lengths count code points. */
export function string(options?: StringOptions): Scalar<string> {
  return typeFor({ kind: 'string', options: ownOptions(options), [PARSER]: stringParser })
}

/** A safe integer, also from text such as `"42"`. */
export function int(options?: BoundOptions): Scalar<number> {
  return typeFor({ kind: 'int', options: ownOptions(options), [PARSER]: intParser })
}

/** A finite number, also from text such as `"1.5"`. */
export function number(options?: NumberOptions): Scalar<number> {
  return typeFor({ kind: 'number', options: ownOptions(options), [PARSER]: numberParser })
}

/** An integer of any size, also from text or a number. In JSON it is written as text. */
export function bigint(options?: BoundOptions<bigint | number>): Scalar<bigint, string, bigint, string | number> {
  return typeFor({ kind: 'bigint', options: ownOptions(options), [PARSER]: bigintParser })
}

/** A boolean, also from 0 and 1, and from words such as `"false"` and `"on"`. */
export function boolean(): Scalar<boolean> {
  return typeFor({ kind: 'boolean', [PARSER]: booleanParser })
}

/** Only `null`. */
export function nullType(): Scalar<null> {
  return typeFor({ kind: 'null', [PARSER]: nullParser })
}

/** Any value, as it is. */
export function unknown(): Scalar<unknown> {
  return typeFor({ kind: 'unknown', [PARSER]: unknownParser })
}

/** A Date, also from ISO 8601 text or a Unix timestamp. Text without a zone is UTC. */
export function datetime(options?: DatetimeOptions): Scalar<Date, string, Date | ReadonlyDate, string | number | Date> {
  return typeFor({ kind: 'datetime', options: ownOptions(options), [PARSER]: datetimeParser })
}

/** A UUID, as a lower-case string with hyphens. */
export function uuid(options?: UuidOptions): Scalar<string> {
  return typeFor({ kind: 'uuid', options: ownOptions(options), [PARSER]: uuidParser })
}

/** A Uint8Array, also from text in its encoding, which is base64 by default. */
export function bytes(options?: BytesOptions): Scalar<Uint8Array, string, Uint8Array | ReadonlyBytes> {
  return typeFor({ kind: 'bytes', options: ownOptions(options), [PARSER]: bytesParser, [BYTES_TO_TEXT]: encodeBytes })
}

function choices<T>(values: readonly T[], builder: string): readonly T[] {
  const odd = values.findIndex(
    (value) => !(value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)),
  )
  if (odd !== -1) throw misdeclared(`${builder} takes values that JSON can hold, not ${quote(values[odd])}.`)
  return Object.freeze([...values])
}

/** Exactly one of these values. Nothing is converted. */
export function literal<const Values extends readonly Primitive[]>(...values: Values): Scalar<Values[number]> {
  return typeFor({ kind: 'literal', values: choices(values, 't.literal'), [PARSER]: choiceParser })
}

/** A member of a TypeScript enum, of an object of constants, or of an array. A numeric one may also come as text. */
export function enumType<const Values extends readonly (string | number)[]>(values: Values): Scalar<Values[number]>
export function enumType<const Enum extends Readonly<Record<string, string | number>>>(
  members: Enum,
): Scalar<Enum[keyof Enum & string]>
export function enumType(members: Readonly<Record<string, string | number>> | readonly (string | number)[]): unknown {
  if (!isObject(members)) throw misdeclared(`t.enum takes an enum, an object or an array, not ${quote(members)}.`)
  const table = members as Record<string, string | number>
  // A numeric enum also maps each value back to its name.
  const isReversed = (key: string): boolean => typeof table[key] === 'string' && table[table[key]] === Number(key)
  const names = Array.isArray(members) ? undefined : Object.freeze(Object.keys(table).filter((key) => !isReversed(key)))
  const values = (names?.map((name) => table[name]) ?? members) as readonly (string | number)[]
  return typeFor({ kind: 'enum', values: choices(values, 't.enum'), names, [PARSER]: choiceParser })
}

/** An instance of any class, as it is. */
export function instanceOf<Instance>(type: Class<Instance>): Scalar<Instance, unknown, Instance, Instance> {
  return typeFor({ kind: 'instanceOf', class: requireFunction(type, 't.instanceOf'), [PARSER]: instanceOfParser })
}
