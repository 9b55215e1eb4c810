// What `.exclude(selection)` and `.include(selection)` keep out of a dump, for the types of what is written.
// It is a tree by field name, with `'*'` for every item. A leaf is `true`, or `boolean` where the compiler cannot tell.

import type { KeyOf } from './fields'
import type { Flat, InfoOf } from './infer'

/** The hidden parts of a type's value. It is `undefined` where there are none. */
export type HiddenIn<T> = T extends { '~hidden': unknown } ? T['~hidden'] : undefined

/** The hidden parts of a container of such items. */
export type HiddenInItems<Item> = HiddenIn<Item> extends undefined ? undefined : { '*': HiddenIn<Item> }

/** The hidden parts of an object with these fields. */
export type HiddenInFields<F> = {
  [K in keyof F]: 'excluded' extends F[K][keyof F[K] & '~flags'] ? true : HiddenIn<F[K]>
}

type ItemOf<Value> = Value extends readonly (infer Item)[] | ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
  ? Item
  : Value extends { '~model'(): unknown }
    ? never
    : string extends keyof Value
      ? Value[keyof Value]
      : never

type PartOf<Value, Key> = NonNullable<[ItemOf<Value>] extends [never] ? Value[Key & keyof Value] : ItemOf<Value>>

/** A selection with no key that its value lacks. An inferred argument is spared the compiler's own check for that. */
export type KnownKeys<S, Known> = S extends readonly unknown[]
  ? Extract<Known, readonly unknown[]>
  : S extends boolean | undefined
    ? S
    : { [K in keyof S]: Entry<Known, K> extends infer E ? ([E] extends [never] ? never : KnownKeys<S[K], E>) : never }
type Entry<Known, Key> = Known extends readonly unknown[] ? never : Key extends keyof Known ? Known[Key] : never

/** What `.exclude(selection)` hides. */
export type Excluded<S> = S extends readonly (infer Key extends PropertyKey)[]
  ? { [K in Key]: number extends S['length'] ? boolean : true }
  : S extends object
    ? { -readonly [K in keyof S]: Excluded<S[K]> }
    : S

type Unlisted<Value, Listed> = [ItemOf<Value>] extends [never]
  ? Value extends { '~model'(): unknown; root: infer Root }
    ? InfoOf<Value> extends { names: unknown }
      ? UnlistedFields<Value, Listed>
      : Unlisted<Root, Listed>
    : UnlistedFields<Value, Listed>
  : { [K in keyof Listed as Listed[K] extends object ? K : never]: Unlisted<PartOf<Value, K>, Listed[K]> }

type UnlistedFields<Value, Listed> = {
  [K in keyof Value]-?: K extends keyof Listed
    ? Listed[K] extends object
      ? Unlisted<PartOf<Value, K>, Listed[K]>
      : Not<Listed[K]>
    : true
}
type Not<Leaf> = Leaf extends true ? false : true

/** What `.include(selection)` hides. */
export type NotIncluded<Value, S> = Unlisted<NonNullable<Value>, Excluded<S>>

/** What two selections hide between them. */
export type Both<A, B> = [A] extends [undefined | false]
  ? B
  : [B] extends [undefined | false]
    ? A
    : [A, B] extends [object, object]
      ? { [K in keyof A | keyof B]: Both<At<A, K>, At<B, K>> }
      : [A, B] extends [true, unknown] | [unknown, true]
        ? true
        : boolean

type At<Hidden, Key> = Key extends keyof Hidden ? Hidden[Key] : undefined

/** The same hidden parts, under the keys that they have in JSON. */
export type OnTheWire<Value, Hidden> = Hidden extends object
  ? { [K in keyof Hidden as WireKey<Value, K>]: OnTheWire<PartOf<Value, K>, Hidden[K]> }
  : Hidden

type WireKey<Value, Name> =
  InfoOf<Value> extends infer Info
    ? [Info] extends [never]
      ? Name
      : Info extends { fields: infer F; config: infer C }
        ? Name extends keyof F
          ? KeyOf<F[Name], Name, C, 'output'>
          : Name
        : Name
    : never

/** An item that is chosen by its index or key may be any of them. */
type Item<Form, Hidden> =
  | Hiding<Form, At<Hidden, '*'>>
  | ([Exclude<keyof Hidden, '*'>] extends [never]
      ? never
      : Hiding<Hiding<Form, At<Hidden, '*'>>, Hidden[Exclude<keyof Hidden, '*'>]>)

type Presence<Leaf> = [Leaf] extends [true] ? 'never' : true extends Leaf ? 'perhaps' : 'always'
type KeysThatAre<Form, Hidden, When> = {
  [K in keyof Form]-?: Presence<At<Hidden, K>> extends When ? K : never
}[keyof Form]
type Parts<Form, Hidden> = { [K in keyof Form]: Hiding<Form[K], At<Hidden, K>> }

/** A written form without its hidden parts. */
export type Hiding<Form, Hidden> = Hidden extends object
  ? Form extends readonly unknown[]
    ? { [Index in keyof Form]: Item<Form[Index], Hidden> }
    : Form extends Set<infer Member>
      ? Set<Item<Member, Hidden>>
      : Form extends Map<infer Key, infer Value>
        ? Map<Key, Item<Value, Hidden>>
        : Form extends { reveal(): unknown }
          ? Form
          : Form extends object
            ? string extends keyof Form
              ? { [K in keyof Form as Presence<At<Hidden, K>> extends 'never' ? never : K]: Item<Form[K], Hidden> }
              : Flat<
                  Parts<Pick<Form, KeysThatAre<Form, Hidden, 'always'>>, Hidden> &
                    Partial<Parts<Pick<Form, KeysThatAre<Form, Hidden, 'perhaps'>>, Hidden>>
                >
            : Form
  : Form
