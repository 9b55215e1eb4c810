import type { Secret } from '../instance/secret'
import type { HiddenIn, HiddenInItems } from './hidden'
import type { Infer, InfoOf, NestedInit, NestedInput, Wire } from './infer'
import type { BareType } from './type'

// Builders return named interfaces. The compiler resolves their members late, which lets a class name itself.

/** A type with no parts. */
export interface Scalar<Value, Form = Value, Init = Value, Input = Form> extends BareType {
  get '~value'(): Value
  get '~init'(): Init
  get '~wire'(): Form
  get '~input'(): Input
}

/** What `t.array` gives. */
export interface ArrayOf<Item> extends BareType {
  get '~value'(): Infer<Item>[]
  get '~init'(): readonly NestedInit<Item>[]
  get '~wire'(): Wire<Item>[]
  get '~input'(): readonly NestedInput<Item>[]
  get '~hidden'(): HiddenInItems<Item>
}

/** What `t.set` gives. */
export interface SetOf<Item> extends BareType {
  get '~value'(): Set<Infer<Item>>
  get '~init'(): ReadonlySet<NestedInit<Item>> | readonly NestedInit<Item>[]
  get '~wire'(): Wire<Item>[]
  get '~input'(): readonly NestedInput<Item>[]
  get '~hidden'(): HiddenInItems<Item>
}

/** An object with these keys. Where they can be listed, not all of them need be there. */
export type Keyed<Key, Value> =
  Record<never, never> extends Record<Key & PropertyKey, 0>
    ? Record<Key & PropertyKey, Value>
    : Partial<Record<Key & PropertyKey, Value>>

/** What `t.record` gives. */
export interface RecordOf<Value, Key = string> extends BareType {
  get '~value'(): Keyed<Key, Infer<Value>>
  get '~init'(): Readonly<Keyed<Key, NestedInit<Value>>>
  get '~wire'(): Keyed<Key, Wire<Value>>
  get '~input'(): Readonly<Keyed<Key, NestedInput<Value>>>
  get '~hidden'(): HiddenInItems<Value>
}

/** What `t.map` gives. */
export interface MapOf<Key, Value> extends BareType {
  get '~value'(): Map<Infer<Key>, Infer<Value>>
  get '~init'(): ReadonlyMap<NestedInit<Key>, NestedInit<Value>>
  get '~wire'(): Record<string, Wire<Value>>
  get '~input'(): Readonly<Record<string, NestedInput<Value>>>
  get '~hidden'(): HiddenInItems<Value>
}

type WithRest<Items, Rest, Item> = Items extends readonly unknown[]
  ? [Rest] extends [never]
    ? [...Items]
    : [...Items, ...Item[]]
  : never

/** What `t.tuple` gives. */
export interface TupleOf<Items, Rest = never> extends BareType {
  get '~value'(): WithRest<{ [Index in keyof Items]: Infer<Items[Index]> }, Rest, Infer<Rest>>
  get '~init'(): Readonly<WithRest<{ [Index in keyof Items]: NestedInit<Items[Index]> }, Rest, NestedInit<Rest>>>
  get '~wire'(): WithRest<{ [Index in keyof Items]: Wire<Items[Index]> }, Rest, Wire<Rest>>
  get '~input'(): Readonly<WithRest<{ [Index in keyof Items]: NestedInput<Items[Index]> }, Rest, NestedInput<Rest>>>
  get '~hidden'(): HiddenInItems<Items[number & keyof Items] | Rest>
}

/** What `t.union` gives. */
export interface UnionOf<Members extends readonly unknown[]> extends BareType {
  get '~value'(): Infer<Members[number]>
  get '~init'(): NestedInit<Members[number]>
  get '~wire'(): Wire<Members[number]>
  get '~input'(): NestedInput<Members[number]>
  get '~hidden'(): HiddenIn<Members[number]>
}

type FormOf<Value, Name extends 'init' | 'wire' | 'input', Otherwise> = Value extends { '~model'(): unknown }
  ? InfoOf<Value>[Name]
  : Otherwise

/** What `t.lazy` gives. */
export interface Lazy<Value> extends BareType {
  get '~value'(): Value
  get '~init'(): Value | FormOf<Value, 'init', never>
  get '~wire'(): FormOf<Value, 'wire', Value>
  get '~input'(): Value | FormOf<Value, 'input', never>
}

/** What `t.json` gives. */
export interface JsonOf<Content> extends BareType {
  get '~value'(): Infer<Content>
  get '~init'(): NestedInit<Content> | string
  get '~wire'(): string
  get '~input'(): string
  get '~hidden'(): HiddenIn<Content>
}

/** What `t.secret` gives. */
export interface SecretOf<Content> extends BareType {
  get '~value'(): Secret<Infer<Content>>
  get '~init'(): Secret<Infer<Content>> | NestedInit<Content>
  get '~wire'(): string
  get '~input'(): NestedInput<Content>
  get '~hidden'(): HiddenIn<Content>
}

/** What `t.custom` gives. */
export interface Custom<Value, From> extends BareType {
  get '~value'(): Value
  get '~init'(): Value | NestedInit<From>
  get '~wire'(): Wire<From>
  get '~input'(): NestedInput<From>
}
