import type { AnyType } from '@modelcast/core'

/** What can be read: a `t` type, a model class, or a class that `@adapted` has given fields. */
export type Readable = AnyType | (abstract new (...args: never) => object)
