import type { HasMethods } from './frozen'
import type { HiddenIn, Hiding } from './hidden'
import type { Flat, InfoOf } from './infer'

type Narrowing = 'include' | 'exclude' | 'excludeUnset' | 'excludeDefaults' | 'excludeNull' | 'excludeComputed'

/** What `dump` gives for a value and the names of its options. Options that change the keys leave less to know. */
export type Dumped<T, Options = never> = Options & ('byAlias' | 'type') extends never
  ? Plain<T, Options & Narrowing extends never ? false : true, 'revealSecrets' extends Options ? true : false>
  : T extends { '~model'(): { names: string } }
    ? Record<string, unknown>
    : unknown

type Plain<T, IsPartial, Reveals> = T extends string | number | boolean | bigint | null | undefined
  ? T
  : T extends { '~model'(): unknown }
    ? InfoOf<T> extends { dumped: infer Name }
      ? PlainObject<Pick<T, Name & keyof T>, IsPartial, Reveals, InfoOf<T>['fields' & keyof InfoOf<T>]>
      : Plain<T['root' & keyof T], IsPartial, Reveals>
    : T extends readonly unknown[]
      ? { -readonly [Index in keyof T]: Plain<T[Index], IsPartial, Reveals> }
      : T extends ReadonlyMap<infer Key, infer Value>
        ? Map<Plain<Key, false, Reveals>, Plain<Value, IsPartial, Reveals>>
        : T extends ReadonlySet<infer Item>
          ? Set<Plain<Item, IsPartial, Reveals>>
          : [T, Reveals] extends [{ reveal(): infer Content }, true]
            ? Plain<Content, IsPartial, Reveals>
            : T extends object
              ? HasMethods<T> extends true
                ? T
                : PlainObject<T, IsPartial, Reveals>
              : T

type HiddenAt<Fields, Key> = Key extends keyof Fields ? HiddenIn<Fields[Key]> : undefined

type PlainObject<T, IsPartial, Reveals, Fields = unknown> = IsPartial extends true
  ? Flat<{ -readonly [Key in keyof T]?: Hiding<Plain<T[Key], IsPartial, Reveals>, HiddenAt<Fields, Key>> }>
  : Flat<{ -readonly [Key in keyof T]: Hiding<Plain<T[Key], IsPartial, Reveals>, HiddenAt<Fields, Key>> }>
