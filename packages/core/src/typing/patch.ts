import type { NoConfig } from './fields'
import type { HasMethods } from './frozen'
import type { Infer, InfoOf, NestedInit, NestedInput, Wire } from './infer'
import type { Detached, ModelClass, ObjectOf } from './model'
import type { AnyType, Optional, Supplied, Type } from './type'

/** Options of `partial`. */
export interface PartialOptions {
  /** Make the fields of nested models and objects optional too. As the update of `copy`, such a patch is merged. */
  readonly deep?: boolean | undefined
}

/** What marks the config of a deep patch, for the compiler. */
export type Deep = { readonly '~deep': true }

/** A value with every field optional, in nested models and plain objects too. Anything else stays whole. */
export type DeepPartial<Value> = Value extends { '~model'(): unknown }
  ? InfoOf<Value> extends { fields: infer F }
    ? { [Key in keyof F & keyof Value]?: DeepPartial<Value[Key]> | undefined }
    : Value
  : Value extends readonly unknown[]
    ? Value
    : Value extends object
      ? true extends HasMethods<Value> | (string extends keyof Value ? true : false)
        ? Value
        : { [Key in keyof Value]?: DeepPartial<Value[Key]> | undefined }
      : Value

/** A field of a deep patch. */
export interface Patched<T extends AnyType> extends Type {
  get '~value'(): DeepPartial<Infer<T>> | undefined
  get '~init'(): DeepPartial<NestedInit<T>> | undefined
  get '~wire'(): DeepPartial<Wire<T>>
  get '~input'(): DeepPartial<NestedInput<T>> | undefined
  readonly '~flags': Optional<T>['~flags']
  readonly '~alias': T['~alias']
}

/** The fields of `partial()`. */
export type OptionalFields<F> = { [K in keyof F]: Optional<F[K] extends AnyType ? F[K] : never> }

/** The fields of `partial({ deep: true })`. */
export type PatchedFields<F> = { [K in keyof F]: Patched<F[K] extends AnyType ? F[K] : never> }

/** A type that is no longer optional. */
export interface Present<T extends AnyType> extends Type {
  get '~value'(): Supplied<T>
  get '~init'(): Exclude<NestedInit<T>, undefined>
  get '~wire'(): Wire<T>
  get '~input'(): Exclude<NestedInput<T>, undefined>
  readonly '~flags': Exclude<T['~flags'], 'optional'>
  readonly '~alias': T['~alias']
}

type Unoptional<T> = T extends AnyType
  ? 'optional' extends T['~flags']
    ? T extends { '~required': infer Inner }
      ? Unoptional<Inner>
      : Present<T>
    : T
  : never

/** The fields of `required`. */
export type RequiredFields<F, Name> = { [K in keyof F]: K extends Name ? Unoptional<F[K]> : F[K] }

/** What `required` gives. */
export type RequiredOf<T extends { readonly fields: object }, Name> = T extends { '~config': infer C }
  ? ObjectOf<RequiredFields<T['fields'], Name>, Detached<C>>
  : ModelClass<RequiredFields<T['fields'], Name>, InfoOf<Infer<T>> extends { config: infer C } ? Detached<C> : NoConfig>
