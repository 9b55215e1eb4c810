import type {
  AnyType,
  ChildInstance,
  Config,
  Described,
  FieldsInfo,
  FieldTypes,
  FieldValues,
  Infer,
  InitObject,
  InputObject,
  MergedConfig,
  MergedFields,
  NoConfig,
  Writable,
} from '@modelcast/core'
import type { Derivable, Flat, InfoOf, ModelStatics, OwnStatics, WithRules } from '@modelcast/core/kit'
import type { DataclassParameters, Listed, MergedLists, Reused, Stored } from './parameters'

/** The options that dataclasses and adapters both have. `Self` is the instance that `postInit` is given. */
export interface InitConfig<F, InitOnly extends keyof F, Self> extends Config {
  /** Fields that are parsed and given to `postInit`, but not kept on the instance. */
  readonly initOnly?: readonly InitOnly[] | undefined
  /** Runs on each new instance, after validation and before freezing. It may set fields, which are not checked. */
  readonly postInit?: ((self: Self, initOnly: Flat<FieldValues<Pick<F, InitOnly>>>) => void) | undefined
  /**
   * Whether `new` validates. `parse` always does.
   * @default true
   */
  readonly validateOnInit?: boolean | undefined
}

/** The second argument of `Dataclass`: a model's config, and more. */
export interface DataclassConfig<F = FieldTypes, InitOnly extends keyof F = never, Inherits extends keyof F = never>
  extends Omit<InitConfig<F, InitOnly | Inherits, Flat<FieldValues<Omit<F, InitOnly | Inherits>>>>, 'initOnly'> {
  /** Fields that are parsed and given to `postInit`, but not kept on the instance. */
  readonly initOnly?: readonly InitOnly[] | undefined
  /** The fields that the constructor takes one by one, in this order. The others go in a last object. */
  readonly positional?: readonly NoInfer<keyof F>[] | undefined
  /** Lets `compare` order the instances. */
  readonly order?: boolean | undefined
}

/**
 * A config argument that keeps its literal types, and in which a misspelt key is an error. `C` is inferred key by key,
 * so a callback whose parameters depend on another key does not make the compiler give up on the whole.
 */
export type Given<C, Known> = { [Key in keyof C]: Key extends keyof Known ? C[Key] : never } & Known

/** What `Dataclass` takes as its config. */
export type DataclassOptions<F, C, InitOnly extends keyof F, Inherits extends keyof F = never> = Given<
  C,
  DataclassConfig<F, InitOnly, Inherits>
>

/** All that the compiler knows about a dataclass. It reads all its fields, but writes only those that it keeps. */
export interface DataclassInfo<F, C> extends Omit<FieldsInfo<Stored<F, C>, C>, 'init' | 'input'> {
  get init(): InitObject<F, C>
  get input(): InputObject<F, C>
}

/** An instance of a dataclass with these fields. */
export type DataclassInstance<F, C = NoConfig> = FieldValues<Stored<F, C>, C> & Writable<DataclassInfo<F, C>>

/** What `Dataclass` gives: a base class. */
export interface DataclassBase<F, C = NoConfig, I = DataclassInstance<F, C>>
  extends ModelStatics<I>,
    WithRules<F, Reused<F, C>>,
    Derivable<Reused<F, C>, C> {
  /** Takes the positional fields, then the others in one object, by name. */
  new (...args: DataclassParameters<F, C>): I
  /** A base with more fields. It inherits the methods, rules and config. Its `positional` fields follow the parent's. */
  extend<Self, G extends FieldTypes, const D = NoConfig, InitOnly extends keyof MergedFields<F, G> = never>(
    this: Self,
    fields: G | (AnyType & { readonly '~reused': G }),
    config?: DataclassOptions<
      MergedFields<F, G>,
      D,
      InitOnly,
      Listed<C, 'initOnly'>[number] & keyof MergedFields<F, G>
    >,
  ): ExtendedDataclass<Self, F, C, G, D>
}

type ChildConfig<C, D> = MergedConfig<C, MergedLists<C, D>>

/** What a dataclass's `extend` gives. */
export type ExtendedDataclass<Self, F, C, G, D> = DataclassBase<
  MergedFields<F, G>,
  ChildConfig<C, D>,
  ChildInstance<Infer<Self>, Stored<F, C>, C, Stored<G, ChildConfig<C, D>>, MergedLists<C, D>> &
    Described<DataclassInfo<MergedFields<F, G>, ChildConfig<C, D>>>
> &
  OwnStatics<Self, DataclassBase<F, C>>

/** An instance of a dataclass that has `order: true`. */
export interface Ordered {
  '~model'(): { config: { order: true } }
}

type ValuesAt<T, Names> = Names extends readonly [infer Name, ...infer Later]
  ? [...(Name extends keyof T ? [T[Name]] : []), ...ValuesAt<T, Later>]
  : []

/** What `asTuple` gives. The compiler knows the order of the positional fields only. */
export type TupleOf<T> = [InfoOf<T>] extends [never]
  ? unknown[]
  : InfoOf<T> extends { fields: infer F; config: infer C }
    ? Exclude<keyof F, Listed<C, 'positional'>[number]> extends infer Other extends keyof T
      ? [...ValuesAt<T, Listed<C, 'positional'>>, ...([Other] extends [never] ? [] : T[Other][])]
      : unknown[]
    : unknown[]
