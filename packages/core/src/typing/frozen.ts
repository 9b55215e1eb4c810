/** A Date without its setters. */
export type ReadonlyDate = Omit<Date, `set${string}`>

/** A Uint8Array that cannot be written to. */
export interface ReadonlyBytes extends Omit<Uint8Array, 'copyWithin' | 'fill' | 'reverse' | 'set' | 'sort'> {
  readonly [index: number]: number
}

/** Whether an object type has methods, which is the best sign that it is a class's and not plain data. */
export type HasMethods<T> = [Extract<T[keyof T], (...args: never) => unknown>] extends [never] ? false : true

/** A value as a frozen model holds it. Models and other class instances keep their own type. */
export type Frozen<T> = T extends string | number | boolean | bigint | null | undefined | { '~model'(): unknown }
  ? T
  : T extends readonly unknown[]
    ? { readonly [Index in keyof T]: Frozen<T[Index]> }
    : T extends Date
      ? ReadonlyDate
      : T extends Uint8Array
        ? ReadonlyBytes
        : T extends Set<infer Item>
          ? ReadonlySet<Frozen<Item>>
          : T extends Map<infer Key, infer Value>
            ? ReadonlyMap<Frozen<Key>, Frozen<Value>>
            : T extends object
              ? HasMethods<T> extends true
                ? T
                : { readonly [Key in keyof T]: Frozen<T[Key]> }
              : T
