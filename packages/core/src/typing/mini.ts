import type { ChildInstance, MergedConfig, MergedFields, OwnStatics } from './extend'
import type { InitObject, NoConfig } from './fields'
import type { Infer, InfoOf, NestedInit } from './infer'
import type { Detached, InitParameters, Instance, ModelStatics, ObjectOf, RootInstance, WithRules } from './model'
import type { AnyType, Modifiers } from './type'

type Method =
  | keyof Modifiers
  | 'parseAsync'
  | 'safeParseAsync'
  | 'checkAsync'
  | 'transform'
  | 'catch'
  | 'messages'
  | 'brand'
  | 'rule'
  | 'ruleAsync'
  | 'extend'
  | 'pick'
  | 'omit'
  | 'partial'

/** A type from `modelcast/mini`: an ordinary one, with `parse` and `safeParse` as its only methods. */
export type Mini<T> = Omit<T, Method>

/** What `Model` from `modelcast/mini` gives: a base class. */
export interface MiniClass<F, C = NoConfig, I = Instance<F, C>> extends Mini<ModelStatics<I>>, Mini<WithRules<F>> {
  /** Takes field names, never aliases, and validates. */
  new (...args: InitParameters<F, InitObject<F, C>>): I
}

/** What `RootModel` from `modelcast/mini` gives: a base class. */
export interface MiniRootClass<T, C = NoConfig>
  extends Mini<ModelStatics<RootInstance<T, C>>>,
    Mini<WithRules<{ root: T }>> {
  /** Takes the value to wrap, and validates it. */
  new (...args: undefined extends NestedInit<T> ? [root?: NestedInit<T>] : [root: NestedInit<T>]): RootInstance<T, C>
}

/** A model class or an object's type. */
export interface Fielded extends AnyType {
  readonly fields: object
}

type ConfigOf<T> = T extends { '~config': infer C } ? C : InfoOf<Infer<T>> extends { config: infer C } ? C : NoConfig

/** A new base class, or a new object's type, with other fields in the place of those of `T`. */
export type Derived<T, F, Added = unknown> = T extends { '~config': unknown }
  ? Mini<ObjectOf<F, Detached<ConfigOf<T>>>>
  : MiniClass<F, Detached<ConfigOf<T>> & Added>

/** What `extend` gives. */
export type Extension<T extends Fielded, G, D> = T extends { '~config': infer C }
  ? Mini<ObjectOf<MergedFields<T['fields'], G>, MergedConfig<C, D>>>
  : MiniClass<
      MergedFields<T['fields'], G>,
      MergedConfig<ConfigOf<T>, D>,
      ChildInstance<Infer<T>, T['fields'], ConfigOf<T>, G, D>
    > &
      OwnStatics<T, MiniClass<NoConfig>>
