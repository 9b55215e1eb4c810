import type { FieldsInfo, FieldValues, NoConfig } from './fields'
import type { Infer } from './infer'
import type { DescribedAsChild, ModelClass, WritableAsChild } from './model'
import type { AnyType, Modified } from './type'

// Everything here is an intersection unless keys conflict, since a chain of `Omit`s hits the compiler's depth limit.

type KeepingAlias<Own, Inherited> = [Own, Inherited] extends [
  infer T extends AnyType & { '~alias': undefined },
  { '~alias': infer A extends {} & AnyType['~alias'] },
]
  ? Modified<T, T['~flags'], A>
  : Own

/** A parent's fields with a child's added. A redeclared field keeps its inherited alias. */
export type MergedFields<F, G> = keyof F & keyof G extends never
  ? F & G
  : Omit<F, keyof G> & { [K in keyof G]: K extends keyof F ? KeepingAlias<G[K], F[K]> : G[K] }

/** A parent's config with a child's keys in place of its own. `computed` adds up. */
export type MergedConfig<C, D> = keyof D extends never
  ? C
  : Exclude<keyof C & keyof D, 'computed'> extends infer Replaced extends PropertyKey
    ? ([Replaced] extends [never] ? C : Omit<C, Replaced>) & D
    : never

/** The parent's fields that an intersection could not turn into the child's. */
type Conflicts<F, G, D> = 'frozen' extends keyof D
  ? keyof F
  : {
      [K in keyof F & keyof G]: [Infer<G[K]>, G[K][keyof G[K] & '~flags'] & 'readonly'] extends [Infer<F[K]>, never]
        ? never
        : K
    }[keyof F & keyof G]

type Inherited<Parent, Keys extends PropertyKey> = [Keys] extends [never]
  ? Parent
  : Omit<Parent, Keys | '~model' | 'toJSON'>

/** An instance of a child. Among overloads a call takes the first and `infer` the last, hence the order. */
export type ChildInstance<Parent, F, C, G, D> = WritableAsChild<FieldsInfo<MergedFields<F, G>, MergedConfig<C, D>>> &
  FieldValues<'frozen' extends keyof D ? MergedFields<F, G> : G, MergedConfig<C, D>> &
  Inherited<Parent, Conflicts<F, G, D>> &
  DescribedAsChild<FieldsInfo<MergedFields<F, G>, MergedConfig<C, D>>>

/** The statics that a user gave a class. */
export type OwnStatics<Self, Base> = keyof Self extends keyof Base | 'prototype'
  ? unknown
  : Pick<Self, Exclude<keyof Self, keyof Base | 'prototype'>>

/** What `extend` gives. Every base has the same static names, so one serves to tell the user's from them. */
export type Extended<Self, F, C, G, D> = ModelClass<
  MergedFields<F, G>,
  MergedConfig<C, D>,
  ChildInstance<Infer<Self>, F, C, G, D>
> &
  OwnStatics<Self, ModelClass<NoConfig>>
