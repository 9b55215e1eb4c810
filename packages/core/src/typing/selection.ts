import type { AnySelection } from '../def/options'
import type { HasMethods } from './frozen'
import type { InfoOf } from './infer'

/**
 * Parts of a value, by field name: a list, or an object whose entries are `true` or go deeper.
 * `'*'` is every item, and a negative index counts from the end.
 */
export type Selection<T> = unknown extends T
  ? AnySelection
  : T extends { '~model'(): unknown }
    ? InfoOf<T> extends { names: infer Name extends string }
      ? Among<T, Name>
      : Selection<T['root' & keyof T]>
    : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? Each<number | `${number}` | '*', Item>
      : T extends ReadonlyMap<unknown, infer Value>
        ? Each<string | number, Value>
        : T extends { reveal(): infer Content }
          ? Selection<Content>
          : T extends object
            ? HasMethods<T> extends true
              ? never
              : Among<T, keyof T & string>
            : never

type Each<Key extends string | number, Item> = readonly Key[] | { readonly [K in Key]?: boolean | Selection<Item> }

type Among<T, Name extends string> =
  readonly Name[] | { readonly [K in Name]?: boolean | Selection<K extends keyof T ? T[K] : unknown> }
