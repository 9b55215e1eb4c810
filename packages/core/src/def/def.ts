import type { Fault } from '../issues/issue'
import type { Config, Extra, JsonOptions, Messages } from './config'
import type { DecodeContext, EncodeContext, ParseContext, Path } from './context'
import type {
  Alias,
  AnySelection,
  ArrayOptions,
  BoundOptions,
  BytesEncoding,
  BytesOptions,
  DatetimeOptions,
  JsonSchemaObject,
  LengthOptions,
  Meta,
  NumberOptions,
  StringOptions,
  UnionOptions,
  UuidOptions,
} from './options'
import type { AS_SECRET, BYTES_TO_TEXT, MEMBER_FOR, PARSER, TAGS_OF } from './symbols'

/** Anything that describes a value: a `t` type or a model class. */
export interface HasDef {
  readonly def: Def
}

/** Any class, abstract ones included. */
export type Class<T = object> = abstract new (...args: never) => T

/** What a literal or an enum can hold. */
export type Primitive = string | number | boolean | null

/** An object's values by field name. */
export type Values = Record<string, unknown>

interface Node<Kind extends string> {
  readonly kind: Kind
  /** Each builder brings its own parser, so that a bundle holds only the kinds that a program uses. */
  readonly [PARSER]: (def: never, mode: never) => unknown
}

interface Configurable<Kind extends string, Options> extends Node<Kind> {
  readonly options: Options
}

interface Wrapper<Kind extends string> extends Node<Kind> {
  readonly inner: Def
}

/** The def of `t.string`. */
export interface StringDef extends Configurable<'string', StringOptions> {
  /** Set by the `coerceNumbersToString` of the model that owns the field. */
  readonly coercesNumbers?: boolean | undefined
}

/** The def of `t.int`. */
export interface IntDef extends Configurable<'int', BoundOptions> {}

/** The def of `t.number`. */
export interface NumberDef extends Configurable<'number', NumberOptions> {}

/** The def of `t.bigint`. */
export interface BigintDef extends Configurable<'bigint', BoundOptions<bigint | number>> {}

/** The def of `t.boolean`. */
export interface BooleanDef extends Node<'boolean'> {}

/** The def of `t.null`. */
export interface NullDef extends Node<'null'> {}

/** The def of `t.unknown`. */
export interface UnknownDef extends Node<'unknown'> {}

/** The def of `t.datetime`. */
export interface DatetimeDef extends Configurable<'datetime', DatetimeOptions> {}

/** The def of `t.uuid`. */
export interface UuidDef extends Configurable<'uuid', UuidOptions> {}

/** The def of `t.bytes`. */
export interface BytesDef extends Configurable<'bytes', BytesOptions> {
  readonly [BYTES_TO_TEXT]: (bytes: Uint8Array, encoding?: BytesEncoding) => string | undefined
}

/** The def of `t.literal`. */
export interface LiteralDef extends Node<'literal'> {
  readonly values: readonly Primitive[]
}

/** The def of `t.enum`. */
export interface EnumDef extends Node<'enum'> {
  readonly values: readonly (string | number)[]
  /** The members' names, in the order of `values`. An array of values has none. */
  readonly names: readonly string[] | undefined
}

/** The def of `t.instanceOf`. */
export interface InstanceOfDef extends Node<'instanceOf'> {
  readonly class: Class<unknown>
}

/** The def of `t.array`. */
export interface ArrayDef extends Configurable<'array', ArrayOptions> {
  readonly item: Def
}

/** The def of `t.set`. */
export interface SetDef extends Configurable<'set', LengthOptions> {
  readonly item: Def
}

/** The def of `t.tuple`. */
export interface TupleDef extends Node<'tuple'> {
  readonly items: readonly Def[]
  readonly rest: Def | undefined
}

/** The def of `t.record`. */
export interface RecordDef extends Configurable<'record', LengthOptions> {
  readonly key: Def | undefined
  readonly value: Def
}

/** The def of `t.map`. */
export interface MapDef extends Configurable<'map', LengthOptions> {
  readonly key: Def
  readonly value: Def
}

/** The def of `t.union`. */
export interface UnionDef extends Configurable<'union', UnionOptions> {
  readonly members: readonly Def[]
  /** The index of the member for a tag that is absent or unknown. */
  readonly fallback?: number | undefined
  readonly [MEMBER_FOR]: (def: UnionDef, value: unknown, search?: MemberSearch) => Def | undefined
  readonly [TAGS_OF]: (def: UnionDef) => unknown
}

/** The def of `t.lazy`. */
export interface LazyDef extends Node<'lazy'> {
  /** The target, which is the same def on every call. */
  readonly get: () => Def
}

/** The def of `t.json`. */
export interface JsonDef extends Node<'json'> {
  readonly content: Def
}

/** The def of `t.secret`. */
export interface SecretDef extends Node<'secret'> {
  readonly content: Def
  readonly [AS_SECRET]: (value: unknown) => unknown
}

/** The issue for an input that is neither a custom type's value nor its wire form. */
export interface TypeErrorOptions {
  readonly code?: string | undefined
  readonly message: string
}

/** The def of `t.custom`. */
export interface CustomDef extends Node<'custom'> {
  readonly from: Def
  is(value: unknown): boolean
  decode(wire: unknown, ctx: DecodeContext): unknown
  encode(value: unknown, ctx: EncodeContext): unknown
  /** Holds a value to the type's constraints, whether it was decoded or given as it is. */
  refine?(value: unknown, ctx: DecodeContext): unknown
  /** Throws for wrong options. It is called on first use, when the model and field can be named. */
  checkOptions?(): void
  key?(value: unknown): unknown
  copy?(value: unknown): unknown
  mask?(input: unknown): unknown
  /** Makes test data. It is given the fast-check module, so that a type need not import it. */
  arbitrary?(fastCheck: unknown): unknown
  readonly name?: string | undefined
  readonly typeError?: string | TypeErrorOptions | undefined
  readonly jsonSchema?:
    | JsonSchemaObject
    | ((ctx: { readonly mode: 'input' | 'output'; readonly json: JsonOptions }) => JsonSchemaObject)
    | undefined
  /** Set by the `json` config of the model that owns the field. */
  readonly json?: JsonOptions | undefined
  /** Set where `from` takes anything, only so that `decode` can judge the input, and `decode` refuses `null`. */
  readonly refusesNull?: boolean | undefined
}

/** A check across fields. */
export interface Rule {
  /** The fields that it reads; all of them when undefined. */
  readonly fields: readonly string[] | undefined
  readonly test: (values: Values, ctx: ParseContext) => unknown
  /** The field that its issue is reported at, or a path from one, by field name. */
  readonly at?: string | readonly [string, ...Path] | undefined
  /** Whether `test` gives a Promise. */
  readonly waits?: boolean | undefined
  readonly code?: string | undefined
  readonly message?: string | undefined
  /** Set by `partial()`: the rule waits until each of these fields is supplied. */
  readonly needs?: readonly string[] | undefined
}

interface Fielded<Kind extends string> extends Node<Kind> {
  /** The name in messages and schemas. */
  readonly name: string
  /** As declared. `fieldsOf` gives them with their aliases and the config applied. */
  readonly fields: Readonly<Record<string, Def>>
  /** Where the declaration gives `extra` a type, that is `'allow'` here. */
  readonly config: Config & { readonly extra?: Extra | undefined }
  /** The type of the extras, if the config gives one. */
  readonly extras?: Def | undefined
  readonly rules: readonly Rule[]
}

/** The def of `t.object`. */
export interface ObjectDef extends Fielded<'object'> {
  /** Set by `fromJsonSchema`: even a key that hides an inherited member, such as `constructor`, can be an extra. */
  readonly keepsAnyKey?: true
}

/** What sets one family of classes apart: models, root models, dataclasses, adapted classes. */
export interface ClassStyle {
  /** The constructor's arguments for these values. */
  toArguments(def: ModelDef, values: Values): unknown[]
  /** The input that the constructor's arguments stand for. */
  fromArguments(def: ModelDef, args: readonly unknown[]): unknown
  /** The config keys that this family adds, each with the `typeof` of its value. */
  readonly configOptions?: Readonly<Record<string, string>>
  /** The fields that the constructor takes one by one, in order. */
  positional?(def: ModelDef): readonly string[]
  /** The fields that are parsed but not kept on the instance. */
  initOnly?(def: ModelDef): readonly string[]
  /** Reads an input that is not a plain object, such as an array of positional values. Undefined passes it on. */
  readInput?(def: ModelDef, input: object, keyOf: (name: string) => string): Values | Fault | undefined
  /** What the constructor does in place of validating, if anything. */
  skipValidation?(def: ModelDef, init: unknown): Built | undefined
  /** A step to run on each new instance once its fields are set, before it is frozen. */
  finisher?(def: ModelDef): ((instance: object, values: Values) => void) | undefined
  /** Builds an instance of a class that does not extend a generated base. */
  create?(def: ModelDef, built: Built, isNew: boolean): object
}

/** Values that are ready for an instance. */
export interface Built {
  readonly values: Values
  /** For each field that was not supplied, the default that it got. */
  readonly defaults: Values | undefined
  /** Whether a parse has just built them, so that nothing else holds their arrays and records. */
  readonly isParsed?: boolean | undefined
  /** Whether they are those of a finished instance, as in `copy` and `unpack`. Constructors must not adjust them again. */
  readonly isCopy?: boolean | undefined
  /** Whether they include extras that the model's config would not keep, but the option of some call did. */
  readonly hasStrayExtras?: boolean | undefined
  /** In a copy with an update: the fields that it names. Their values are new. */
  readonly updated?: readonly string[] | undefined
  /** The instance that they are copied from. One of an adapted class may hold more than its fields. */
  readonly original?: object | undefined
  /** How a deep copy copies what the original holds besides its fields. */
  readonly copyOther?: ((value: unknown) => unknown) | undefined
}

/** The def of a model class. */
export interface ModelDef extends Fielded<'model'> {
  readonly class: Class
  /** Whether it wraps one value, its field `root`, and is that value on the wire. */
  readonly root: boolean
  readonly style: ClassStyle
}

/** The def of `.optional`. */
export interface OptionalDef extends Wrapper<'optional'> {}

/** The def of `.nullable`. */
export interface NullableDef extends Wrapper<'nullable'> {}

/** The def of `.default`. */
export interface DefaultDef extends Wrapper<'default'> {
  /** As the constructor would take it, or a function that gives that. */
  readonly default: unknown
}

/** The def of `.check`. */
export interface CheckDef extends Wrapper<'check'> {
  readonly test: (value: unknown, ctx: ParseContext) => unknown
  readonly code?: string | undefined
  readonly message?: string | undefined
}

/** The def of `.checkAsync`. */
export interface CheckAsyncDef extends Wrapper<'checkAsync'>, Pick<CheckDef, 'test' | 'code' | 'message'> {}

/** The def of `.before`. */
export interface BeforeDef extends Wrapper<'before'> {
  readonly run: (input: unknown, ctx: ParseContext) => unknown
}

/** The def of `.after`. */
export interface AfterDef extends Wrapper<'after'> {
  readonly run: (value: unknown, ctx: ParseContext) => unknown
}

/** The def of `.transform`. `inner` is the type of the value. A `t.codec` is an `.encode` around one of these. */
export interface TransformDef extends Wrapper<'transform'> {
  /** The type that a parse reads first. */
  readonly from: Def
  readonly run: (value: unknown, ctx: ParseContext) => unknown
}

/** The def of `.catch`. */
export interface CatchDef extends Wrapper<'catch'> {
  /** As the constructor would take it, or a function that gives that. */
  readonly fallback: unknown
}

/** The def of `.encode`. */
export interface EncodeDef extends Wrapper<'encode'> {
  readonly encode: (value: unknown, ctx: EncodeContext) => unknown
  readonly wire: Def | undefined
}
/** One of the modifiers that say something about a type and add no step to it. */
export interface AnnotatedDef extends Wrapper<'annotated'> {
  readonly meta?: Meta
  readonly messages?: Messages
  readonly alias?: Alias
  readonly readonly?: true
  readonly strict?: true
  readonly include?: AnySelection
  readonly exclude?: AnySelection | true
}

/** A def with fields. */
export type FieldedDef = ModelDef | ObjectDef

/** A def that a modifier put around another. */
export type WrapperDef =
  | OptionalDef
  | NullableDef
  | DefaultDef
  | CheckDef
  | CheckAsyncDef
  | BeforeDef
  | AfterDef
  | TransformDef
  | CatchDef
  | EncodeDef
  | AnnotatedDef

/** The description of a type: frozen data that the parser, the dumper and every other tool work from. */
export type Def =
  | StringDef
  | IntDef
  | NumberDef
  | BigintDef
  | BooleanDef
  | NullDef
  | UnknownDef
  | DatetimeDef
  | UuidDef
  | BytesDef
  | LiteralDef
  | EnumDef
  | InstanceOfDef
  | ArrayDef
  | SetDef
  | TupleDef
  | RecordDef
  | MapDef
  | UnionDef
  | LazyDef
  | JsonDef
  | SecretDef
  | CustomDef
  | FieldedDef
  | WrapperDef

/** The def of one kind. */
export type DefOfKind<Kind extends Def['kind']> = Extract<Def, { kind: Kind }>

/** What the searches for union members share within one dump, copy or comparison, during which no value changes. */
export interface MemberSearch {
  readonly maxDepth?: number
  /** What the members have made of each part so far. Without it, each level of a recursion would parse all below it. */
  fits?: object | undefined
  /** In a dump that omits fields: the objects that are members of a union, with each one's discriminators. */
  readonly members?: Map<unknown, Set<string | undefined>> | undefined
}
