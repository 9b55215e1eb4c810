// What the default entry and `mini` both export.

export { toCamel, toConstantCase, toPascal, toSnake } from './declare/case'
export type { AliasGenerator, Config, Encoders, JsonOptions, Messages } from './def/config'
export type { Context, DecodeContext, EncodeContext, FailOptions, ParseContext, Path } from './def/context'
export type { Def } from './def/def'
export type {
  Alias,
  ArrayOptions,
  BoundOptions,
  BytesOptions,
  DatetimeOptions,
  LengthOptions,
  Meta,
  NumberOptions,
  Pattern,
  StringOptions,
  UnionOptions,
  UuidOptions,
} from './def/options'
export { equalTo } from './def/symbols'
export { type DumpOptions, dump } from './dump/dump'
export { configure, type Settings } from './engine/compile'
export type { AsyncOptions, ParseOptions } from './engine/options'
export type { ParseFailure, ParseResult, ParseSuccess } from './engine/run'
export { equals } from './instance/equals'
export { Secret } from './instance/secret'
export { DefinitionError } from './issues/definition-error'
export type { IssueDetail } from './issues/detail'
export type { Issue, IssueCode, Position } from './issues/issue'
export { SerializationError } from './issues/serialization-error'
export { type StandardIssue, ValidationError } from './issues/validation-error'
export type { CodecOptions } from './kinds/conversions/codec'
export type { CustomOptions } from './kinds/conversions/custom'
export type { Caught } from './kinds/modifiers/catch'
export { type FormSchema, formSchema } from './model/form-schema'
export { type CopyOptions, construct, copy, extrasOf, fieldsSet, validate, validateAsync } from './model/operations'
export { type Parameter, type Signature, signature } from './model/signature'
export type { DataOf } from './model/type-of'
export { type ValidatedOptions, validated } from './model/validated'
// Most of these are seldom written by hand, but a program that emits declarations must be able to name them.
export type { CaseConverter } from './typing/case'
export type { Dumped } from './typing/dumped'
export type { ChildInstance, Extended, MergedConfig, MergedFields } from './typing/extend'
export type {
  FieldsInfo,
  FieldTypes,
  FieldValues,
  InitObject,
  InputObject,
  NoConfig,
  WireObject,
} from './typing/fields'
export type { FormValues } from './typing/form-values'
export type { Frozen, ReadonlyBytes, ReadonlyDate } from './typing/frozen'
export type { Infer, Init, Wire, WireInput } from './typing/infer'
export type {
  ArrayOf,
  Custom,
  JsonOf,
  Lazy,
  MapOf,
  RecordOf,
  Scalar,
  SecretOf,
  SetOf,
  TupleOf,
  UnionOf,
} from './typing/kinds'
export type {
  AnyModel,
  Described,
  DescribedAsChild,
  Instance,
  ModelClass,
  ObjectOf,
  RootInfo,
  RootInstance,
  RootModelClass,
  RuleOptions,
  Writable,
  WritableAsChild,
} from './typing/model'
export type { Deep, DeepPartial, OptionalFields, Patched, PatchedFields, Present, RequiredFields } from './typing/patch'
export type { Selection } from './typing/selection'
export type { StandardProps } from './typing/standard-schema'
export type {
  AnyType,
  Brand,
  Branded,
  Catching,
  CheckOptions,
  Defaulted,
  Encoded,
  KeyType,
  Modified,
  Nullable,
  Optional,
  Selected,
  Transformed,
  Type,
} from './typing/type'
