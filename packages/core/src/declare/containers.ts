import type { Def } from '../def/def'
import type { ArrayOptions, LengthOptions, UnionOptions } from '../def/options'
import { MEMBER_FOR, PARSER } from '../def/symbols'
import { misdeclared } from '../errors/definition-error'
import { checkOptions } from '../fields/check-options'
import { defOf } from '../fields/def-of'
import { arrayParser } from '../parse/array'
import { mappingParser } from '../parse/mapping'
import { findMember } from '../parse/member-for'
import { setParser } from '../parse/set'
import { tupleParser } from '../parse/tuple'
import { unionParser } from '../parse/union'
import type { Infer } from '../typing/infer'
import type { ArrayOf, MapOf, RecordOf, SetOf, TupleOf, UnionOf } from '../typing/kinds'
import type { AnyType, Type } from '../typing/type'
import { ownOptions, typeFor } from './type'

/** The defs of the types that a builder was given in an array. */
export function defsOf(types: readonly AnyType[], builder: string): readonly Def[] {
  if (!Array.isArray(types)) throw misdeclared(`${builder} takes its types in an array.`)
  return Object.freeze(types.map(defOf))
}

/** An array of items of one type. */
export function array<Item extends AnyType>(item: Item, options?: ArrayOptions): ArrayOf<Item> {
  return typeFor({ kind: 'array', item: defOf(item), options: ownOptions(options), [PARSER]: arrayParser })
}

/** A Set, also from an array. Items that are `equals` count once. */
export function set<Item extends AnyType>(item: Item, options?: LengthOptions): SetOf<Item> {
  return typeFor({ kind: 'set', item: defOf(item), options: ownOptions(options), [PARSER]: setParser })
}

/** A plain object with any keys, or those that `key` takes, and values of one type. */
export function record<Value extends AnyType, Key extends Type<string | number> = Type<string>>(
  value: Value,
  options?: LengthOptions & { readonly key?: Key | undefined },
): RecordOf<Value, Infer<Key>> {
  const { key, ...lengths } = ownOptions(options)
  return typeFor({
    kind: 'record',
    key: key && defOf(key),
    value: defOf(value),
    options: ownOptions(lengths),
    [PARSER]: mappingParser,
  })
}

/** A Map, also from a plain object. */
export function map<Key extends AnyType, Value extends AnyType>(
  key: Key,
  value: Value,
  options?: LengthOptions,
): MapOf<Key, Value> {
  return typeFor({
    kind: 'map',
    key: defOf(key),
    value: defOf(value),
    options: ownOptions(options),
    [PARSER]: mappingParser,
  })
}

/** An array with a type for each position, and perhaps one for the `rest`. */
export function tuple<const Items extends readonly AnyType[], Rest extends AnyType = never>(
  items: Items,
  options: { readonly rest?: Rest | undefined } = {},
): TupleOf<Items, NoInfer<Rest>> {
  checkOptions(options, { rest: 'object or function' })
  return typeFor({
    kind: 'tuple',
    items: defsOf(items, 't.tuple'),
    rest: options.rest && defOf(options.rest),
    [PARSER]: tupleParser,
  })
}

/** One of several types: the one that fits best, or the one that a `discriminator` field names. */
export function union<const Members extends readonly AnyType[]>(
  members: Members,
  options?: UnionOptions,
): UnionOf<Members> {
  return typeFor({
    kind: 'union',
    members: defsOf(members, 't.union'),
    options: ownOptions(options),
    [PARSER]: unionParser,
    [MEMBER_FOR]: findMember,
  })
}
