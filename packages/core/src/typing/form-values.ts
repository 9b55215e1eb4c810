import type { NestedInit } from './infer'

type FileLike = { readonly size: number; readonly type: string; arrayBuffer(): unknown }

/** The names of an object's methods. One that has any, such as a Date, is a single value and not a group of inputs. */
type MethodsOf<Value> = {
  [Key in keyof Value]-?: Value[Key] extends (...args: never) => unknown ? Key : never
}[keyof Value]

/** What the controls for a value may hold. A model's instance fits the object of its fields, so it is not listed. */
type Held<Value> = unknown extends Value
  ? Value
  : Value extends boolean | null | undefined
    ? Value
    : Value extends string
      ? Value | ''
      : Value extends number | bigint
        ? Value | string
        : Value extends { '~model': unknown }
          ? never
          : Value extends FileLike
            ? Value | ArrayLike<Value> | null
            : Value extends readonly unknown[]
              ? { -readonly [Index in keyof Value]: Held<Value[Index]> }
              : [MethodsOf<Value>] extends [never]
                ? { -readonly [Key in keyof Value]: Held<Value[Key]> }
                : Value | string

/**
 * What a form holds for a type: fields by name, arrays that can be changed, and text for a number or a date.
 *
 * @example
 * const blank: FormValues<typeof SignUp> = { email: '', age: '', tags: [] }
 */
export type FormValues<T> = Held<NestedInit<T>>
