import type {
  DataOf,
  FieldTypes,
  FieldValues,
  Infer,
  InitObject,
  InputObject,
  NoConfig,
  Type,
  WireObject,
} from '@modelcast/core'
import type { Derivable, Flat, ModelDef, WithRules } from '@modelcast/core/kit'
import type { Given, InitConfig } from './dataclass'
import type { Reused, Stored } from './parameters'

/** Any class, even one whose constructor is private. */
export interface Adaptable extends NewableFunction {
  readonly prototype: object
}

/** The instance type of such a class. */
export type InstanceOf<T extends Adaptable> = T extends abstract new (...args: never) => infer I ? I : T['prototype']

/** The fields that an adapter may have inherited, of which the compiler knows only through the class. */
type Undeclared<I, F> = Omit<DataOf<I>, keyof F>

/** The last argument of `adapt` and `@adapted`: a model's config, and more. */
export interface AdapterConfig<I = object, F = FieldTypes, InitOnly extends keyof F = never>
  extends InitConfig<F, InitOnly, [I] extends [never] ? Flat<FieldValues<Omit<F, InitOnly>>> : I> {
  /** Builds the instance, where the constructor does not take the values in the order of the fields. */
  readonly create?:
    | ((
        values: Flat<FieldValues<F> & ([I] extends [never] ? unknown : Undeclared<I, F>)>,
      ) => [I] extends [never] ? object : I)
    | undefined
}

/** What `adapt` takes as its config. */
export type AdapterOptions<I, F, C, InitOnly extends keyof F> = Given<C, AdapterConfig<NoInfer<I>, F, InitOnly>>

/** What the compiler shows in place of a field that does not fit. */
export interface Mismatch<Why extends string> {
  readonly error: Why
}

/** For each field, nothing if its values fit the class's property of that name. */
export type FieldsMatching<I, F, InitOnly> = {
  [Name in keyof F]: Name extends InitOnly
    ? unknown
    : Name extends keyof I
      ? [Infer<F[Name]>] extends [I[Name]]
        ? unknown
        : Mismatch<`the values of ${Name & string} do not fit the class's property`>
      : Mismatch<`the class has no public property ${Name & string}`>
}

/** Nothing if every field fits. */
export type Matched<I, F, InitOnly, Each = FieldsMatching<I, F, InitOnly>> = {
  [Name in keyof Each]: unknown extends Each[Name] ? never : Each[Name]
}[keyof Each] extends infer Wrong
  ? [Wrong] extends [never]
    ? unknown
    : Wrong
  : never

/** Whether a parameter can be left out, or be given one of some values. */
type IsFed<Parameter, Values> = undefined extends Parameter
  ? true
  : true extends { [Name in keyof Values]: Values[Name] extends Parameter ? true : never }[keyof Values]
    ? true
    : false

type AreFed<Args extends readonly unknown[], Values> = { [At in keyof Args]: IsFed<Args[At], Values> }[number]

/** Nothing if each of the constructor's parameters could be a field. The compiler cannot see the fields' order. */
export type Constructible<T, F> = T extends { readonly def: ModelDef }
  ? unknown
  : T extends abstract new (
        ...args: infer Args
      ) => infer I
    ? false extends AreFed<Args, { [Name in keyof F]: Infer<F[Name]> } & Undeclared<I, F>>
      ? Mismatch<'the constructor does not take the fields one by one: add create(values)'>
      : unknown
    : Mismatch<'the constructor is not public: add create(values)'>

/** The parameters of a class's constructor. */
export type ParametersOf<T> = T extends abstract new (...args: infer Args) => unknown ? Args : never

/** What `adapt` gives: a type whose values are instances of the original class, and a constructor that validates. */
export interface Adapter<I, F, C = NoConfig, Args extends unknown[] = never>
  extends Type<I>,
    WithRules<F, Reused<F, C>>,
    Derivable<Reused<F, C>, C> {
  /** Validates the arguments, and builds an instance of the original class. */
  new (...args: Args): I
  readonly prototype: I
  readonly def: ModelDef
  get '~init'(): I | Flat<InitObject<F, C> & Partial<Undeclared<I, F>>>
  get '~wire'(): WireObject<Stored<F, C>, C>
  get '~input'(): I | InputObject<F, C>
  readonly '~flags': never
  readonly '~alias': undefined
}
