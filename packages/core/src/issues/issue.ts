import type { Path } from '../def/context'

/** The codes of core's own issues. They are pydantic's error types, and they are stable. */
export type IssueCode =
  | 'missing'
  | 'missing_argument'
  | 'unexpected_positional_argument'
  | 'multiple_argument_values'
  | 'extra_forbidden'
  | 'model_type'
  | 'model_attributes_type'
  | 'get_attribute_error'
  | 'string_type'
  | 'string_too_short'
  | 'string_too_long'
  | 'string_pattern_mismatch'
  | 'int_type'
  | 'int_parsing'
  | 'int_parsing_size'
  | 'int_from_float'
  | 'float_type'
  | 'float_parsing'
  | 'finite_number'
  | 'greater_than'
  | 'greater_than_equal'
  | 'less_than'
  | 'less_than_equal'
  | 'multiple_of'
  | 'bool_type'
  | 'bool_parsing'
  | 'none_required'
  | 'datetime_type'
  | 'datetime_parsing'
  | 'datetime_from_date_parsing'
  | 'timezone_aware'
  | 'uuid_type'
  | 'uuid_parsing'
  | 'uuid_version'
  | 'bytes_type'
  | 'bytes_invalid_encoding'
  | 'bytes_too_short'
  | 'bytes_too_long'
  | 'literal_error'
  | 'enum'
  | 'is_instance_of'
  | 'list_type'
  | 'set_type'
  | 'tuple_type'
  | 'dict_type'
  | 'too_short'
  | 'too_long'
  | 'unique_items'
  | 'duplicate_key'
  | 'key_conflict'
  | 'union_tag_not_found'
  | 'union_tag_invalid'
  | 'json_type'
  | 'json_invalid'
  | 'json_too_large'
  | 'pack_invalid'
  | 'secret_masked'
  | 'recursion_loop'
  | 'value_error'

/** A place in a text. */
export interface Position {
  /** From 1. */
  readonly line: number
  /** From 1, in characters. */
  readonly column: number
  /** From 0: an index into the string, or into what the bytes decode to. */
  readonly offset: number
}

/** One thing that is wrong with an input. */
export interface Issue {
  /** Stable, for programs: a built-in code, or the one that a check or a custom type gave. */
  readonly code: IssueCode | (string & {})
  /** The keys and indexes that lead to it in the input. */
  readonly path: Path
  /** For people. The wording may change. */
  readonly message: string
  /** What was given. It is left out for a missing value, and wherever it could hold a secret. */
  readonly input?: unknown
  /** The facts behind the message, such as `{ minLength: 3 }`. */
  readonly params: Record<string, unknown>
  /** What `ctx.fail` was given as the cause. */
  readonly cause?: unknown
  /** Where it is in the text, for `fromJson` with `locate`. */
  readonly position?: Position
}

/** What is wrong with a value, before anyone knows where the value is. */
export class Fault {
  declare readonly code: string
  declare readonly message: string
  declare readonly params: Record<string, unknown> | undefined

  constructor(code: string, message: string, params?: Record<string, unknown>) {
    this.code = code
    this.message = message
    this.params = params
  }
}

/** A fault whose params may be a callback's, and so anything at all. */
export class CallbackFault extends Fault {}

/** A fault with one of core's own codes. */
export function fault(code: IssueCode, message: string, params?: Record<string, unknown>): Fault {
  return new Fault(code, message, params)
}

/** An entry's step in a path: its key, or its position where the key is an object. */
export function pathKey(key: unknown, index: number): string | number {
  if (Object(key) === key) return index
  return typeof key === 'number' ? key : String(key)
}
