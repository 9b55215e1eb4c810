import type { AnyType } from '@modelcast/core'

/** The keys and items that other keywords have seen to, for `unevaluatedProperties` and `unevaluatedItems`. */
export interface Evaluated {
  /** It counts only for a value that this type takes. */
  readonly if?: AnyType | undefined
  /** It counts only for a value that this type refuses. */
  readonly unless?: AnyType | undefined
  /** It counts only for an object with this key. */
  readonly ifKey?: string | undefined
  readonly all?: boolean | undefined
  readonly keys?: readonly string[] | undefined
  readonly patterns?: readonly string[] | undefined
  /** How many items at the start. */
  readonly items?: number | undefined
  readonly contains?: readonly AnyType[] | undefined
  readonly branches?: readonly Evaluated[] | undefined
}

/** Keywords of JSON Schema, with a type wherever a schema would stand. */
export interface Keywords {
  readonly enum?: readonly unknown[] | undefined
  readonly allOf?: readonly AnyType[] | undefined
  readonly anyOf?: readonly AnyType[] | undefined
  readonly oneOf?: readonly AnyType[] | undefined
  readonly not?: AnyType | undefined
  readonly if?: AnyType | undefined
  readonly then?: AnyType | undefined
  readonly else?: AnyType | undefined
  /** The type that a value of each sort must fit. A value of another sort passes. */
  readonly byType?: { readonly [Sort in 'string' | 'number' | 'array' | 'object']?: AnyType } | undefined
  readonly minItems?: number | undefined
  readonly maxItems?: number | undefined
  readonly uniqueItems?: boolean | undefined
  readonly contains?: AnyType | undefined
  readonly minContains?: number | undefined
  readonly maxContains?: number | undefined
  readonly unevaluatedItems?: { readonly type: AnyType; readonly except: Evaluated } | undefined
  readonly required?: readonly string[] | undefined
  readonly properties?: Readonly<Record<string, AnyType>> | undefined
  readonly patternProperties?: Readonly<Record<string, AnyType>> | undefined
  readonly propertyNames?: AnyType | undefined
  readonly minProperties?: number | undefined
  readonly maxProperties?: number | undefined
  readonly dependentRequired?: Readonly<Record<string, readonly string[]>> | undefined
  readonly dependentSchemas?: Readonly<Record<string, AnyType>> | undefined
  /** `additionalProperties` is this too, with the keys and patterns beside it as the exceptions. */
  readonly unevaluatedProperties?: { readonly type: AnyType; readonly except: Evaluated } | undefined
}
