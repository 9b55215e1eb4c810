import type { Infer, Init } from '@modelcast/core'
import type { Class } from '@modelcast/core/kit'
import type { Arbitrary } from 'fast-check'

type Leaf = Date | Uint8Array | string | number | bigint | boolean | null | undefined

/** Arbitraries for some parts of a value: by field name, by a tuple's index, or under `'*'` for every item. */
export type Overrides<Value> = unknown extends Value
  ? { readonly [key: string]: Override<unknown> | undefined }
  : Value extends Leaf
    ? never
    : Value extends { '~model'(): { names: infer Name extends string } }
      ? { readonly [Key in Name]?: Override<Key extends keyof Value ? Value[Key] : unknown> | undefined }
      : Value extends { '~model'(): unknown; root: infer Root }
        ? Overrides<Root>
        : Value extends { reveal(): infer Content }
          ? Overrides<Content>
          : Value extends readonly (infer Item)[] | ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
            ? { readonly [Key in '*' | number]?: Override<Item> | undefined } & KeyOverride<Value>
            : { readonly [Key in keyof Value]?: Override<Value[Key]> | undefined }

type KeyOverride<Value> =
  Value extends ReadonlyMap<infer Key, unknown> ? { readonly '(key)'?: Override<Key> | undefined } : unknown

/** A value, or what a constructor takes in its place. */
type Given<Value> = Value extends { '~model'(): unknown }
  ? Value | Init<Value>
  : Value extends { reveal(): infer Content }
    ? Value | Given<Content>
    : Value extends readonly unknown[]
      ? { readonly [Index in keyof Value]: Given<Value[Index]> }
      : Value extends { '~brand': unknown }
        ? Unbranded<Value>
        : Value

type Unbranded<Value> = Value extends string ? string : Value extends number ? number : Value

/** An arbitrary for a whole part, or overrides for the parts inside it. */
export type Override<Value> = Arbitrary<Given<Value>> | Overrides<Value>

/** Options of `arbitrary`. */
export interface ArbitraryOptions<T = unknown> {
  /** Your own arbitraries for some fields. What they give is parsed as a constructor's argument is. */
  readonly overrides?: Overrides<Infer<T>> | undefined
  /** An override for a model or a `t.instanceOf` class, wherever it occurs. */
  readonly classes?: Iterable<readonly [Class<unknown>, Override<unknown>]> | undefined
  /** Given to checks, rules and hooks as `ctx.context`. */
  readonly context?: unknown
  /**
   * How many `t.lazy` references a value may pass through, one inside another.
   * @default 3
   */
  readonly maxDepth?: number | undefined
}
