import type { Messages } from '../def/config'
import type { EncodeContext, ParseContext } from '../def/context'
import type { Def } from '../def/def'
import type { Alias, Meta } from '../def/options'
import type { AsyncOptions, ParseOptions } from '../engine/options'
import type { ParseResult } from '../engine/run'
import type { Caught } from '../kinds/modifiers/catch'
import type { Both, Excluded, HiddenIn, Hiding, KnownKeys, NotIncluded, OnTheWire } from './hidden'
import type { Infer, NestedInit, NestedInput, Wire } from './infer'
import type { Selection } from './selection'
import type { StandardProps } from './standard-schema'

/** What modifiers say about a field. */
export type Flag = 'optional' | 'default' | 'catch' | 'readonly' | 'excluded'

/** Any `t` type or model class. Members that start with `~` exist only for the compiler. */
export interface AnyType {
  /** The frozen data that describes this type. */
  readonly def: Def
  readonly '~flags': Flag
  readonly '~alias': Alias | undefined
}

/** A type that the keys of a record can have. */
export interface KeyType extends AnyType {
  get '~value'(): string | number
}

/** The details of the issue that a check raises. */
export interface CheckOptions {
  /** @default 'value_error' */
  readonly code?: string | undefined
  /** The message when the check returns `false`. */
  readonly message?: string | undefined
}

/** What a check that waits gives: `true`, or `false` or a message to raise an issue. */
export type Verdict = PromiseLike<boolean | string> | boolean | string

/** The value of a type, once it is known to be there. */
export type Supplied<T> = Exclude<Infer<T>, undefined>

/** What a constructor takes for a type, once it is known to be there. */
export type Given<T> = Exclude<NestedInit<T>, undefined>

/** What every type and model class can be turned into. Each returns a new type. */
export interface Modifiers {
  /**
   * May be absent or `undefined`, but not `null`.
   *
   * @example
   * t.string().optional()
   */
  optional<T extends AnyType>(this: T): Optional<T>
  /**
   * May be `null`, but not absent.
   *
   * @example
   * t.int().nullable()
   */
  nullable<T extends AnyType>(this: T): Nullable<T>
  /**
   * What an absent field gets, as the constructor would take it. A mutable value is copied for each instance.
   *
   * @example
   * t.datetime().default(() => new Date())
   */
  // The first form does not look into a lazy type, whose class may be in the middle of its declaration.
  default<T extends AnyType>(this: T, value: NoInfer<Supplied<T> | (() => Supplied<T>)>): Defaulted<T>
  /** What an absent field gets, as the constructor would take it. A mutable value is copied for each instance. */
  default<T extends AnyType>(this: T, value: NoInfer<Given<T> | (() => Given<T>)>): Defaulted<T>
  /**
   * The field's name on the wire.
   *
   * @example
   * t.datetime().alias('signed_up')
   */
  alias<T extends AnyType, const A extends Alias>(this: T, alias: A): Modified<T, T['~flags'], A>
  /**
   * Describes the type for JSON Schema and other tools.
   *
   * @example
   * t.int().meta({ description: 'Age in years' })
   */
  meta<T extends AnyType>(this: T, meta: Meta): Modified<T>
  /**
   * Adds a condition. Returning `false` or a message is an issue.
   *
   * @example
   * t.int().check((value) => value % 2 === 0 || 'Must be even')
   */
  check<T extends AnyType>(
    this: T,
    test: (value: NoInfer<Supplied<T>>, ctx: ParseContext) => boolean | string,
    options?: CheckOptions,
  ): Modified<T>
  /**
   * Adjusts the input before it is parsed.
   *
   * @example
   * t.array(t.string()).before((input) => (typeof input === 'string' ? input.split(',') : input))
   */
  before<T extends AnyType>(this: T, adjust: (input: unknown, ctx: ParseContext) => unknown): Modified<T>
  /**
   * Normalises the value once it is parsed. Its type stays the same.
   *
   * @example
   * t.string().after((text) => text.normalize())
   */
  after<T extends AnyType>(
    this: T,
    normalise: (value: NoInfer<Supplied<T>>, ctx: ParseContext) => NoInfer<Infer<T>>,
  ): Modified<T>
  /**
   * Gives this field its own JSON form. `wire` is the type of that form, for the output schema.
   *
   * @example
   * t.datetime().encode((date) => date.getTime(), t.int())
   */
  encode<T extends AnyType, Result>(
    this: T,
    encode: (value: NoInfer<Supplied<T>>, ctx: EncodeContext) => Result,
  ): Encoded<T, Result>
  encode<T extends AnyType, W extends AnyType>(
    this: T,
    encode: (value: NoInfer<Supplied<T>>, ctx: EncodeContext) => NoInfer<Infer<W>>,
    wire: W,
  ): Encoded<T, Wire<W>>
  /**
   * Assigning to the field throws.
   *
   * @example
   * t.uuid().readonly()
   */
  readonly<T extends AnyType>(this: T): Modified<T, T['~flags'] | 'readonly'>
  /**
   * No coercion, in this field and all that it holds.
   *
   * @example
   * t.int().strict().safeParse('1').success // false
   */
  strict<T extends AnyType>(this: T): Modified<T>
  /**
   * Leaves the field, or some parts of it, out of dumps, logs and issues.
   *
   * @example
   * User.exclude(['email'])
   */
  exclude<T extends AnyType>(this: T): Modified<T, T['~flags'] | 'excluded'>
  exclude<T extends AnyType, const S>(
    this: T,
    selection: S & NoInfer<Selection<Infer<T>> & KnownKeys<S, Selection<Infer<T>>>>,
  ): Selected<T, Excluded<S>>
  // For a selection that the compiler cannot look into, as in a generic function.
  exclude<T extends AnyType>(this: T, selection: NoInfer<Selection<Infer<T>>>): Modified<T>
  /**
   * Dumps only these parts of the field.
   *
   * @example
   * User.include(['id', 'name'])
   */
  include<T extends AnyType, const S>(
    this: T,
    selection: S & NoInfer<Selection<Infer<T>> & KnownKeys<S, Selection<Infer<T>>>>,
  ): Selected<T, NotIncluded<Infer<T>, S>>
  include<T extends AnyType>(this: T, selection: NoInfer<Selection<Infer<T>>>): Modified<T>
}

/** A type that `t` built. `Type<User>` is any one that parses to a `User`. */
export interface Type<Value = unknown> extends AnyType, Modifiers {
  get '~value'(): Value
  get '~init'(): unknown
  get '~wire'(): unknown
  get '~input'(): unknown
  get '~standard'(): StandardProps<this['~input'], this['~value']>
  /**
   * Gives the value for an input, or throws a `ValidationError`.
   *
   * @example
   * t.array(t.int()).parse(['1', 2]) // [1, 2]
   */
  readonly parse: (input: unknown, options?: ParseOptions | number) => this['~value']
  /**
   * Gives the value for an input, or its issues.
   *
   * @example
   * const { success, data, issues } = t.int().safeParse(input)
   */
  readonly safeParse: (input: unknown, options?: ParseOptions | number) => ParseResult<this['~value']>
  /**
   * `parse`, which also awaits the checks that wait. It rejects with a `ValidationError`.
   *
   * @example
   * const email = await Email.parseAsync(text, { context: { db } })
   */
  readonly parseAsync: (input: unknown, options?: AsyncOptions | number) => Promise<this['~value']>
  /**
   * `safeParse`, which also awaits the checks that wait.
   *
   * @example
   * const { data, issues } = await Email.safeParseAsync(text, { context: { db } })
   */
  readonly safeParseAsync: (input: unknown, options?: AsyncOptions | number) => Promise<ParseResult<this['~value']>>
  /**
   * Adds a condition that is awaited, such as a look-up in a database. Only the async calls run it.
   *
   * @example
   * t.email().checkAsync(async (email, ctx) => !(await ctx.context.db.has(email)) || 'Taken')
   */
  checkAsync<T extends AnyType>(
    this: T,
    test: (value: NoInfer<Supplied<T>>, ctx: ParseContext) => Verdict,
    options?: CheckOptions,
  ): Modified<T>
  /**
   * Turns the parsed value into one of another type. It runs in `parse` and `fromJson`; code gives the result itself.
   *
   * @example
   * t.string().transform((text) => text.split(','), t.array(t.string()))
   */
  transform<T extends AnyType, Result extends AnyType>(
    this: T,
    convert: (value: NoInfer<Supplied<T>>, ctx: ParseContext) => NoInfer<NestedInit<Result>>,
    result: Result,
  ): Transformed<T, Result, Result>
  /**
   * What an invalid or missing value becomes, in `parse` and `fromJson`.
   *
   * @example
   * t.enum(['light', 'dark']).catch('light')
   */
  catch<T extends AnyType>(this: T, fallback: NoInfer<NestedInit<T> | ((caught: Caught) => NestedInit<T>)>): Catching<T>
  /**
   * Words the issues of this type, `missing` among them. It covers the modifiers before it.
   *
   * @example
   * t.string({ minLength: 8 }).messages({ missing: 'Choose a password', string_too_short: 'Choose a longer one' })
   */
  messages<T extends AnyType>(this: T, messages: Messages): Modified<T>
  /**
   * Makes the value's type nominal. It costs nothing at run time.
   *
   * @example
   * const UserId = t.uuid().brand<'UserId'>()
   */
  brand<Name extends string>(): Branded<this, Name>
}

/** A type with no modifier. */
export interface BareType extends Type {
  readonly '~flags': never
  readonly '~alias': undefined
}

/** A type with a modifier that leaves its value as it is. */
export interface Modified<
  T extends AnyType,
  Flags extends Flag = T['~flags'],
  A extends Alias | undefined = T['~alias'],
> extends Type {
  get '~value'(): Infer<T>
  get '~init'(): NestedInit<T>
  get '~wire'(): Wire<T>
  get '~input'(): NestedInput<T>
  get '~hidden'(): HiddenIn<T>
  readonly '~flags': Flags
  readonly '~alias': A
}

/** A type that is written without some of its parts. */
export interface Selected<T extends AnyType, Hidden> extends Type {
  get '~value'(): Infer<T>
  get '~init'(): NestedInit<T>
  get '~wire'(): Hiding<Wire<T>, OnTheWire<NonNullable<Infer<T>>, Hidden>>
  get '~input'(): NestedInput<T>
  get '~hidden'(): Both<HiddenIn<T>, Hidden>
  readonly '~flags': T['~flags']
  readonly '~alias': T['~alias']
}

/** A type whose value may be absent. */
export interface Optional<T extends AnyType> extends Type {
  /** Only for the compiler: what `required` makes of it. */
  get '~required'(): T
  get '~value'(): Infer<T> | undefined
  get '~init'(): NestedInit<T> | undefined
  get '~wire'(): Wire<T>
  get '~input'(): NestedInput<T> | undefined
  get '~hidden'(): HiddenIn<T>
  readonly '~flags': Exclude<T['~flags'], 'default'> | 'optional'
  readonly '~alias': T['~alias']
}

/** A type whose value may be `null`. */
export interface Nullable<T extends AnyType> extends Type {
  get '~value'(): Infer<T> | null
  get '~init'(): NestedInit<T> | null
  get '~wire'(): Wire<T> | null
  get '~input'(): NestedInput<T> | null
  get '~hidden'(): HiddenIn<T>
  readonly '~flags': T['~flags']
  readonly '~alias': T['~alias']
}

/** A type with a default. */
export interface Defaulted<T extends AnyType> extends Type {
  get '~value'(): Supplied<T>
  get '~init'(): NestedInit<T> | undefined
  get '~wire'(): Wire<T>
  get '~input'(): NestedInput<T> | undefined
  get '~hidden'(): HiddenIn<T>
  readonly '~flags': Exclude<T['~flags'], 'optional'> | 'default'
  readonly '~alias': T['~alias']
}

/** A type that is read as `From`, whose value is a `Result`'s, and that is written as `Written`. */
export interface Transformed<From extends AnyType, Result extends AnyType, Written> extends Type {
  get '~value'(): Infer<Result> | ('optional' extends From['~flags'] ? undefined : never)
  get '~init'(): NestedInit<Result> | (From['~flags'] & ('optional' | 'default') extends never ? never : undefined)
  get '~wire'(): Wire<Written>
  get '~input'(): NestedInput<From>
  get '~hidden'(): HiddenIn<Result>
  readonly '~flags': From['~flags'] | Extract<Result['~flags'], 'readonly' | 'excluded'>
  readonly '~alias': Result['~alias'] extends undefined ? From['~alias'] : Result['~alias']
}

/** A type with a `.catch`. */
export interface Catching<T extends AnyType> extends Modified<T, T['~flags'] | 'catch'> {}

/** A type with its own JSON form. */
export interface Encoded<T extends AnyType, Form> extends Type {
  get '~value'(): Infer<T>
  get '~init'(): NestedInit<T>
  get '~wire'(): Form
  get '~input'(): NestedInput<T>
  get '~hidden'(): HiddenIn<T>
  readonly '~flags': T['~flags']
  readonly '~alias': T['~alias']
}

/** The mark of a branded value: `string & Brand<'UserId'>`. */
export interface Brand<Name extends string> {
  readonly '~brand': { readonly [Key in Name]: true }
}

type WithBrand<Value, Name extends string> = Value extends null | undefined ? Value : Value & Brand<Name>

/** A type whose value is nominal. */
export interface Branded<T extends AnyType, Name extends string> extends Type {
  get '~value'(): WithBrand<Infer<T>, Name>
  get '~init'(): NestedInit<T>
  get '~wire'(): Wire<T>
  get '~input'(): NestedInput<T>
  get '~hidden'(): HiddenIn<T>
  readonly '~flags': T['~flags']
  readonly '~alias': T['~alias']
}
