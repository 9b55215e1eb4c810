import type { Config } from '../def/config'
import type { CaseConverter, InCase } from './case'
import type { Frozen } from './frozen'
import type { Flat, Infer, NestedInit, NestedInput, Wire } from './infer'
import type { AnyType } from './type'

/** The first argument of `Model` and `t.object`. */
export type FieldTypes = { readonly [name: string]: AnyType }

/** A config that sets nothing. */
export type NoConfig = Record<never, never>

/** A config argument: it keeps its literal types, and a misspelt key is an error. */
export type Exact<C, Known = Config> = C & Known & Record<Exclude<keyof C, keyof Known>, never>

type Setting<C, Key extends string> = Key extends keyof C ? C[Key] : undefined
type Extras<C> = Setting<C, 'extra'> extends 'allow' ? { [key: string]: unknown } : unknown
type ComputedOf<C> = Setting<C, 'computed'> extends infer Computed extends FieldTypes ? Computed : NoConfig

/** `Key`, if a field has one of the flags. */
type With<T, Flags, Key> = T[keyof T & '~flags'] & Flags extends never ? never : Key
/** `Key`, if a field has none of the flags. */
type Without<T, Flags, Key> = T[keyof T & '~flags'] & Flags extends never ? Key : never

type Assignable<F> = { -readonly [K in keyof F as Without<F[K], 'optional' | 'readonly', K>]: Infer<F[K]> } & {
  -readonly [K in keyof F as Without<F[K], 'readonly', With<F[K], 'optional', K>>]?: Infer<F[K]>
}
type Fixed<F> = { readonly [K in keyof F as Without<F[K], 'optional', With<F[K], 'readonly', K>>]: Infer<F[K]> } & {
  readonly [K in keyof F as With<F[K], 'optional', With<F[K], 'readonly', K>>]?: Infer<F[K]>
}
type AllFrozen<F> = { readonly [K in keyof F as Without<F[K], 'optional', K>]: Frozen<Infer<F[K]>> } & {
  readonly [K in keyof F as With<F[K], 'optional', K>]?: Frozen<Infer<F[K]>>
}
type FlagsIn<F> = F[keyof F][keyof F[keyof F] & '~flags']

/** The properties that fields give an instance. Most models take the first, cheapest branch. */
export type FieldValues<F, C = NoConfig> = (Setting<C, 'frozen'> extends true
  ? AllFrozen<F>
  : FlagsIn<F> & ('optional' | 'readonly') extends never
    ? { -readonly [K in keyof F]: Infer<F[K]> }
    : 'readonly' extends FlagsIn<F>
      ? Assignable<F> & Fixed<F>
      : Assignable<F>) &
  Extras<C>

/** The argument of a model's constructor. */
export type InitObject<F, C = NoConfig> = Flat<
  { -readonly [K in keyof F as Without<F[K], 'optional' | 'default', K>]: NestedInit<F[K]> } & {
    -readonly [K in keyof F as With<F[K], 'optional' | 'default', K>]?: NestedInit<F[K]>
  } & Extras<C>
>

type Way = 'input' | 'output'
type ForWay<Given, W extends Way> = Given extends string | ((name: string) => string)
  ? Given
  : W extends keyof Given
    ? Given[W]
    : undefined
type Generated<Name extends string, Generator> = Generator extends undefined
  ? Name
  : Generator extends Pick<CaseConverter<infer Style>, '~case'>
    ? InCase<Name, Style>
    : string

/** A field's key on the wire. Of several input choices it is the first. */
type KeyOf<T, Name, C, W extends Way> =
  ForWay<T[keyof T & '~alias'], W> extends infer Given
    ? Given extends string
      ? Given
      : Given extends readonly string[]
        ? Given[0]
        : Generated<Name & string, ForWay<Setting<C, 'aliasGenerator'>, W>>
    : never

type Written<F, C> = {
  -readonly [K in keyof F as Without<F[K], 'optional' | 'excluded', KeyOf<F[K], K, C, 'output'>>]: Wire<F[K]>
} & {
  -readonly [K in keyof F as Without<F[K], 'excluded', With<F[K], 'optional', KeyOf<F[K], K, C, 'output'>>>]?: Wire<
    F[K]
  >
}

/** A model as it is written in JSON. */
export type WireObject<F, C = NoConfig> = Flat<Written<F & ComputedOf<C>, C> & Extras<C>>

/** A model as it is read from JSON. */
export type InputObject<F, C = NoConfig> = Flat<
  {
    -readonly [K in keyof F as Without<F[K], 'optional' | 'default', KeyOf<F[K], K, C, 'input'>>]: NestedInput<F[K]>
  } & {
    -readonly [K in keyof F as With<F[K], 'optional' | 'default', KeyOf<F[K], K, C, 'input'>>]?: NestedInput<F[K]>
  } & Extras<C>
>

/** All that the compiler knows about a model with these fields and this config. */
export interface FieldsInfo<F, C> {
  get fields(): F
  get config(): C
  get init(): InitObject<F, C>
  get wire(): WireObject<F, C>
  get input(): InputObject<F, C>
  /** The names that a selection may use. */
  get names(): keyof (F & ComputedOf<C> & Extras<C>) & string
  /** The names that `dump` writes. */
  get dumped(): keyof ({ [K in keyof F as Without<F[K], 'excluded', K>]: 0 } & ComputedOf<C> & Extras<C>)
}
