import type { Secret } from '@modelcast/core'

type DataKeys<T> = {
  [Key in keyof T]-?: Key extends `~${string}` | symbol
    ? never
    : T[Key] extends (...args: never) => unknown
      ? never
      : Key
}[keyof T]

/** A value as far as it has come: plain data in place of instances, where any part may be absent. */
export type PartialValue<T> = unknown extends T
  ? unknown
  : T extends string | number | bigint | boolean | null | undefined | Date | Uint8Array
    ? T
    : T extends Secret<unknown>
      ? never
      : T extends readonly unknown[]
        ? number extends T['length']
          ? (PartialValue<T[number]> | undefined)[]
          : { -readonly [Index in keyof T]?: PartialValue<T[Index]> | undefined }
        : T extends ReadonlyMap<infer Key, infer Value>
          ? Map<Key, PartialValue<Value>>
          : T extends ReadonlySet<infer Item>
            ? Set<PartialValue<Item>>
            : string extends keyof T
              ? { [Key in keyof T]?: PartialValue<T[Key]> }
              : { [Key in DataKeys<T>]?: PartialValue<T[Key]> }
