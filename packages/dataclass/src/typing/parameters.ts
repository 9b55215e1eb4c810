import type { AnyType, Infer, InitObject, Modified, NoConfig } from '@modelcast/core'
import type { Flat, NestedInit } from '@modelcast/core/kit'

/** The field names that a config lists under a key. */
export type Listed<C, Key extends string> = C extends {
  readonly [K in Key]: infer Names extends readonly PropertyKey[]
}
  ? Names
  : []

/** The fields that an instance keeps. */
export type Stored<F, C> = 'initOnly' extends keyof C ? Omit<F, Listed<C, 'initOnly'>[number]> : F

type Excluded<T> = T extends AnyType ? Modified<T, T['~flags'] | 'excluded'> : never

/** The fields as another class takes them over: the `initOnly` ones are excluded. */
export type Reused<F, C> = 'initOnly' extends keyof C
  ? { [Name in keyof F]: Name extends Listed<C, 'initOnly'>[number] ? Excluded<F[Name]> : F[Name] }
  : F

type Without<Names, Dropped> = Names extends readonly [infer Name, ...infer Later]
  ? [...(Name extends Dropped ? [] : [Name]), ...Without<Later, Dropped>]
  : []

/** A child's config, in which each list of fields follows those of the parent's that it does not name itself. */
export type MergedLists<C, D> = {
  [Key in keyof D]: Key extends 'positional' | 'initOnly'
    ? readonly [...Without<Listed<C, Key>, Listed<D, Key>[number]>, ...Listed<D, Key>]
    : D[Key]
}

/** A constructor that does not validate does not convert either, so it takes finished values. */
type Argument<T, C> = C extends { validateOnInit: false }
  ? Infer<T> | (MayBeAbsent<T> extends true ? undefined : never)
  : NestedInit<T>

type MayBeAbsent<T> = T[keyof T & '~flags'] & ('optional' | 'default') extends never ? false : true

type Keyed<F, C, Init = InitObject<F, C>> = C extends { validateOnInit: false }
  ? Flat<{ [Name in keyof Init]: Name extends keyof F ? Argument<F[Name], C> : Init[Name] }>
  : Init

/** The last parameter, which is left out when there is nothing to put in it. */
export type KeyedParameter<F, C> = [keyof Keyed<F, C>] extends [never]
  ? []
  : NoConfig extends Keyed<F, C>
    ? [fields?: Keyed<F, C>]
    : [fields: Keyed<F, C>]

/** Built from the right, as a parameter can be optional only if all that follow it are. */
type Prepended<F, C, Names, After extends unknown[]> = Names extends readonly [
  ...infer Earlier,
  infer Name extends keyof F,
]
  ? Prepended<
      F,
      C,
      Earlier,
      [MayBeAbsent<F[Name]>, []] extends [true, After]
        ? [value?: Argument<F[Name], C>, ...After]
        : [value: Argument<F[Name], C>, ...After]
    >
  : After

/** The parameters of a dataclass's constructor. */
export type DataclassParameters<F, C> = Extract<
  Prepended<F, C, Listed<C, 'positional'>, KeyedParameter<Omit<F, Listed<C, 'positional'>[number]>, C>>,
  unknown[]
>
