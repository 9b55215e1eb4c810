import type { Config } from '../def/config'
import type { ParseContext, Path } from '../def/context'
import type { ModelDef } from '../def/def'
import type { AsyncOptions, ParseOptions } from '../engine/options'
import type { ParseResult } from '../engine/run'
import type { Extended, MergedConfig, MergedFields } from './extend'
import type {
  Exact,
  FieldsInfo,
  FieldTypes,
  FieldValues,
  InitObject,
  InputObject,
  NoConfig,
  Omittable,
  WireObject,
} from './fields'
import type { Frozen } from './frozen'
import type { HiddenInFields } from './hidden'
import type { Flat, Infer, InfoOf, ModelInfo, NestedInit, NestedInput, Wire } from './infer'
import type { Deep, OptionalFields, PatchedFields } from './patch'
import type { StandardProps } from './standard-schema'
import type { AnyType, BareType, Branded, CheckOptions, Modifiers, Verdict } from './type'

// As a class's methods, these are left behind by a spread. Only interfaces are exported, as the classes do not exist.
declare class Description<Info> {
  /** Only for the compiler. Do not call it. */
  '~model'(): Info
}

// The compiler checks a child against each part of its base, and works out both models' forms for any two overloads
// whose results it gets to compare. So a method starts with an overload whose `this` no other part's has, which ends
// the comparison at once. A child's `key` stops an intersection from comparing results in its search for duplicates.
// A child's last `toJSON` is the one that `call` and `bind` take, and lets it stand for a model with the same fields.
declare class Writer<Info extends ModelInfo> {
  /** Only for the compiler. Do not call it. */
  '~model'(this: object): Info
  /** Only for the compiler. */
  toJSON(this: symbol): Info['wire']
  /** The model's JSON form, which `JSON.stringify` writes. */
  toJSON(this: object): Info['wire']
}

declare class ChildWriter<Info extends ModelInfo> {
  /** The model's JSON form, which `JSON.stringify` writes. */
  toJSON(this: object, key?: string): Info['wire']
}

declare class ChildDescription<Info extends ModelInfo> {
  /** Only for the compiler. Do not call it. */
  '~model'(this: symbol): Info
  '~model'(key?: never): Info
  /** Only for the compiler. */
  toJSON(this: bigint): Info['wire']
  /** The model's JSON form, which `JSON.stringify` writes. */
  toJSON(this: object | symbol, key?: string): Info['wire']
}

/** What marks an instance type as a model's. */
export interface Described<Info> extends Description<Info> {}

/** A model's mark and the one method that it inherits. They are one type, as a class pays for each part of its base. */
export interface Writable<Info extends ModelInfo> extends Writer<Info> {}

/** The `toJSON` that a call on a child takes. It goes before the parent's. */
export interface WritableAsChild<Info extends ModelInfo> extends ChildWriter<Info> {}

/** The mark and the `toJSON` that `infer` takes from a child. They go after the parent's. */
export interface DescribedAsChild<Info extends ModelInfo> extends ChildDescription<Info> {}

/** An instance of a model with these fields. */
export type Instance<F, C = NoConfig> = FieldValues<F, C> & Writable<FieldsInfo<F, C>>

/** Any model's instance. */
export interface AnyModel {
  '~model'(): ModelInfo
}

/** The details of the issue that a rule raises. */
export interface RuleOptions<Name = string> extends CheckOptions {
  /** The field that the issue is reported at, or a path from one, by field name. Without it, the issue is the model's. */
  readonly at?: Name | readonly [Name, ...Path] | undefined
}

/** What has fields, and so can have rules across them. */
export interface WithRules<F, Reused = F> {
  /** Each field's type, for reuse. */
  readonly fields: F
  /** Only for the compiler: the fields as `extend` takes them over. */
  get '~reused'(): Reused
  /**
   * Adds a check across these fields. It runs whenever they are valid, even if others failed.
   *
   * @example
   * Trip.rule(['start', 'end'], ({ start, end }) => start < end || 'Ends before it starts', { at: 'end' })
   */
  rule<T, const Name extends keyof F>(
    this: T,
    names: readonly Name[],
    test: (values: NoInfer<Flat<FieldValues<Pick<F, Name>>>>, ctx: ParseContext) => boolean | string,
    options?: RuleOptions<keyof F>,
  ): T
  /** Adds a check across all fields. It runs when all are valid. */
  rule<T>(
    this: T,
    test: (values: Flat<FieldValues<F>>, ctx: ParseContext) => boolean | string,
    options?: RuleOptions<keyof F>,
  ): T
  /**
   * Adds a check across these fields that is awaited. It starts once their own waiting checks have passed.
   *
   * @example
   * Booking.ruleAsync(['room', 'day'], async ({ room, day }) => (await isFree(room, day)) || 'Taken')
   */
  ruleAsync<T, const Name extends keyof F>(
    this: T,
    names: readonly Name[],
    test: (values: NoInfer<Flat<FieldValues<Pick<F, Name>>>>, ctx: ParseContext) => Verdict,
    options?: RuleOptions<keyof F>,
  ): T
  /** Adds a check across all fields that is awaited. */
  ruleAsync<T>(
    this: T,
    test: (values: Flat<FieldValues<F>>, ctx: ParseContext) => Verdict,
    options?: RuleOptions<keyof F>,
  ): T
}

/** What `t.object` gives. */
export interface ObjectOf<F, C = NoConfig> extends BareType, WithRules<F> {
  get '~value'(): Flat<FieldValues<F, C>>
  get '~init'(): InitObject<F, C>
  get '~wire'(): WireObject<F, C>
  get '~input'(): InputObject<F, C>
  get '~hidden'(): HiddenInFields<F>
  get '~config'(): C
  /** An object with more fields. It keeps the rules and config. */
  extend<G extends FieldTypes, const D = NoConfig>(
    fields: G,
    config?: Exact<D>,
  ): ObjectOf<MergedFields<F, G>, MergedConfig<C, D>>
  /** An object with a model's or another object's fields and rules as well. */
  extend<G, const D = NoConfig>(
    model: AnyType & { readonly '~reused': G },
    config?: Exact<D>,
  ): ObjectOf<MergedFields<F, G>, MergedConfig<C, D>>
  /** An object with only these fields, and the rules that need no others. */
  pick<Name extends keyof F>(...names: Name[]): ObjectOf<Pick<F, Name>, Detached<C>>
  /** The same, with the names as keys. */
  pick<Name extends keyof F>(mask: { readonly [K in Name]: true }): ObjectOf<Pick<F, Name>, Detached<C>>
  /** An object without these fields, or the rules that need them. */
  omit<Name extends keyof F>(...names: Name[]): ObjectOf<Omit<F, Name>, Detached<C>>
  /** The same, with the names as keys. */
  omit<Name extends keyof F>(mask: { readonly [K in Name]: true }): ObjectOf<Omit<F, Name>, Detached<C>>
  /** An object in which every field is optional and no default is filled. */
  partial(options?: { readonly deep?: false | undefined }): ObjectOf<OptionalFields<F>, Detached<C>>
  /** The same for nested models and objects too. */
  partial(options: { readonly deep: true }): ObjectOf<PatchedFields<F>, Detached<C>>
}

/** The statics that every kind of model class has. `I` is the instance type of the base. */
export interface ModelStatics<I> extends AnyType, Modifiers {
  readonly def: ModelDef
  readonly '~flags': never
  readonly '~alias': undefined
  get '~standard'(): StandardProps<I | InfoOf<I>['input'], I>
  /**
   * Gives an instance for an input, or throws a `ValidationError`.
   *
   * @example
   * const user = User.parse({ id: '7' })
   */
  parse<Self>(this: abstract new (...args: never) => Self, input: unknown, options?: ParseOptions): Self
  /** Passed as a callback, as in `rows.map(User.parse)`, it loses the subclass's methods from its type. */
  parse(input: unknown, index?: ParseOptions | number): I
  /**
   * Gives an instance for an input, or its issues.
   *
   * @example
   * const { success, data, issues } = User.safeParse(body)
   */
  safeParse<Self>(
    this: abstract new (
      ...args: never
    ) => Self,
    input: unknown,
    options?: ParseOptions,
  ): ParseResult<Self>
  safeParse(input: unknown, index?: ParseOptions | number): ParseResult<I>
  /**
   * `parse`, which also awaits the checks that wait.
   *
   * @example
   * const signup = await Signup.parseAsync(body, { context: { db } })
   */
  parseAsync<Self>(this: abstract new (...args: never) => Self, input: unknown, options?: AsyncOptions): Promise<Self>
  parseAsync(input: unknown, index?: AsyncOptions | number): Promise<I>
  /**
   * `safeParse`, which also awaits the checks that wait.
   *
   * @example
   * const { data, issues } = await Signup.safeParseAsync(body, { signal })
   */
  safeParseAsync<Self>(
    this: abstract new (
      ...args: never
    ) => Self,
    input: unknown,
    options?: AsyncOptions,
  ): Promise<ParseResult<Self>>
  safeParseAsync(input: unknown, index?: AsyncOptions | number): Promise<ParseResult<I>>
  /** Makes the instance type nominal. It costs nothing at run time. */
  brand<Name extends string>(): Branded<this, Name>
}

/** What `pick`, `omit` and `partial` keep of a config: the getters and the name went with the class. */
export type Detached<C> = keyof C & ('computed' | 'id') extends never ? C : Omit<C, 'computed' | 'id'>

/** The ways to make a smaller model from a class's fields. Each gives a new base, without the methods. */
export interface Derivable<F, C> {
  /**
   * A base with only these fields, and the rules that need no others.
   *
   * @example
   * class Contact extends User.pick('name', 'email') {}
   */
  pick<Name extends keyof F>(...names: Name[]): ModelClass<Pick<F, Name>, Detached<C>>
  /** The same, with the names as keys: `pick({ id: true })`. */
  pick<Name extends keyof F>(mask: { readonly [K in Name]: true }): ModelClass<Pick<F, Name>, Detached<C>>
  /**
   * A base without these fields, or the rules that need them.
   *
   * @example
   * class NewUser extends User.omit('id') {}
   */
  omit<Name extends keyof F>(...names: Name[]): ModelClass<Omit<F, Name>, Detached<C>>
  /** The same, with the names as keys: `omit({ password: true })`. */
  omit<Name extends keyof F>(mask: { readonly [K in Name]: true }): ModelClass<Omit<F, Name>, Detached<C>>
  /**
   * A base in which every field is optional and no default is filled, as PATCH needs.
   *
   * @example
   * class UserPatch extends User.partial() {}
   */
  partial(options?: { readonly deep?: false | undefined }): ModelClass<OptionalFields<F>, Detached<C>>
  /** The same for nested models and objects too. As the update of `copy`, such a patch is merged. */
  partial(options: { readonly deep: true }): ModelClass<PatchedFields<F>, Detached<C> & Deep>
}

/** The constructor's parameters. The argument may be left out when every field may. */
export type InitParameters<F, Init> = keyof F extends Omittable<F> ? [init?: Init] : [init: Init]

/** What `Model` gives: a base class. */
export interface ModelClass<F, C = NoConfig, I = Instance<F, C>>
  extends ModelStatics<I>,
    WithRules<F>,
    Derivable<F, C> {
  /** Takes field names, never aliases, and validates. */
  new (...args: InitParameters<F, InitObject<F, C>>): I
  /**
   * A base with more fields. It inherits the methods, rules and config.
   *
   * @example
   * class Admin extends User.extend({ level: t.int() }) {}
   */
  extend<Self, G extends FieldTypes, const D = NoConfig>(
    this: Self,
    fields: G,
    config?: Exact<D>,
  ): Extended<Self, F, C, G, D>
  /** A base with another model's fields and rules as well. */
  extend<Self, G, const D = NoConfig>(
    this: Self,
    model: AnyType & { readonly '~reused': G },
    config?: Exact<D>,
  ): Extended<Self, F, C, G, D>
}

/** All that the compiler knows about a root model. */
export interface RootInfo<T> {
  get init(): NestedInit<T>
  get wire(): Wire<T>
  get input(): NestedInput<T>
}

/** An instance of a root model. */
export type RootInstance<T, C> = (C extends { frozen: true }
  ? { readonly root: Frozen<Infer<T>> }
  : { root: Infer<T> }) &
  Writable<RootInfo<T>>

/** The config of a root model, which has no keys for the rest to apply to. */
export type RootConfig = Omit<
  Config,
  'extra' | 'aliasGenerator' | 'populateByName' | 'pathsByAlias' | 'fromAttributes' | 'computed'
>

/** What `RootModel` gives: a base class. */
export interface RootModelClass<T, C = NoConfig> extends ModelStatics<RootInstance<T, C>>, WithRules<{ root: T }> {
  /** Takes the value to wrap, and validates it. */
  new (...args: undefined extends NestedInit<T> ? [root?: NestedInit<T>] : [root: NestedInit<T>]): RootInstance<T, C>
}
