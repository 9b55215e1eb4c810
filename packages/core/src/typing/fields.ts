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
type Extras<C> = Setting<C, 'extra'> extends 'allow' | { def: unknown } ? { [key: string]: unknown } : unknown
type ComputedOf<C> = Setting<C, 'computed'> extends infer Computed extends FieldTypes ? Computed : NoConfig

// A test with `keyof T` would list all the methods of a type anew for each field.
type FlagsOf<T> = T extends { '~flags': unknown } ? T['~flags'] : never
type AliasOf<T> = T extends { '~alias': unknown } ? T['~alias'] : never

/** `Key`, if a field has one of the flags. */
type When<T, Flags, Key = unknown> = FlagsOf<T> & Flags extends never ? never : Key
/** `Key`, if a field has none of the flags. */
type Unless<T, Flags, Key = unknown> = FlagsOf<T> & Flags extends never ? Key : never

// The compiler works out an `as` clause again each time that it looks at the type, so fields are chosen by name.
// The name stays outside the condition, so one answer serves every field of the same type.
/** The names of the fields that have one of the flags. */
type With<F, Flags, K extends keyof F = Names<F>> = K extends unknown ? K & When<F[K], Flags> : never
// `keyof` an index signature has `number` too.
type Names<F> = keyof F & (string extends keyof F ? string : unknown)
/** The names of the fields that have none of the flags. */
type Without<F, Flags> = Exclude<keyof F, With<F, Flags>>

type Assignable<F, Always extends keyof F, Perhaps extends keyof F> = { -readonly [K in Always]: Infer<F[K]> } & {
  -readonly [K in Perhaps]?: Infer<F[K]>
}
type Fixed<F, Always extends keyof F, Perhaps extends keyof F> = { readonly [K in Always]: Infer<F[K]> } & {
  readonly [K in Perhaps]?: Infer<F[K]>
}
type AllFrozen<F, Always extends keyof F, Perhaps extends keyof F> = { readonly [K in Always]: Frozen<Infer<F[K]>> } & {
  readonly [K in Perhaps]?: Frozen<Infer<F[K]>>
}
type FlagsIn<F> = FlagsOf<F[keyof F]>

/** The properties that fields give an instance. Most models take the first, cheapest branch. */
export type FieldValues<F, C = NoConfig> = (Setting<C, 'frozen'> extends true
  ? AllFrozen<F, Without<F, 'optional'>, With<F, 'optional'>>
  : FlagsIn<F> & ('optional' | 'readonly') extends never
    ? { -readonly [K in keyof F]: Infer<F[K]> }
    : 'readonly' extends FlagsIn<F>
      ? Assignable<F, Without<F, 'optional' | 'readonly'>, With<F, 'optional'> & Without<F, 'readonly'>> &
          Fixed<F, Without<F, 'optional'> & With<F, 'readonly'>, With<F, 'optional'> & With<F, 'readonly'>>
      : Assignable<F, Without<F, 'optional'>, With<F, 'optional'>>) &
  Extras<C> &
  WhileGeneric<F, C>

/**
 * While a field's type is a type parameter, no branch above can be chosen, so this gives the fields to read. Once the
 * types are known it is `unknown`. It works since the constraint of an open condition passes over a branch that is `any`.
 */
type WhileGeneric<F, C> = {
  [known: string]: unknown
  open: { readonly [K in keyof F]: Setting<C, 'frozen'> extends true ? Frozen<Infer<F[K]>> : Infer<F[K]> }
  // biome-ignore lint/suspicious/noExplicitAny: see above
}[FlagsIn<F> extends unknown ? any : 'open']

/** The names of the fields that a constructor need not be given. */
export type Omittable<F> = With<F, 'optional' | 'default'>

// `Keys` settles which keys are optional, and `InitsFor` their values: `Flat` over a pair would work each out twice.
// Its `F[K]` is never read, but ties each key to its field, for the editor's docs and its go-to-definition.
type Keys<F, Always extends keyof F, Perhaps extends keyof F> = { -readonly [K in Always]: F[K] } & {
  -readonly [K in Perhaps]?: F[K]
}
type InitsFor<F extends Record<keyof Shape, unknown>, Shape> = { [K in keyof Shape]: NestedInit<F[K]> } & {}
type Inits<F, Perhaps extends keyof F> = InitsFor<F, Keys<F, Exclude<keyof F, Perhaps>, Perhaps>>

/** The argument of a model's constructor. */
export type InitObject<F, C = NoConfig> =
  Setting<C, 'extra'> extends 'allow' | { def: unknown }
    ? Flat<Inits<F, Omittable<F>> & Extras<C>>
    : Inits<F, Omittable<F>>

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
export type KeyOf<T, Name, C, W extends Way> =
  ForWay<T[keyof T & '~alias'], W> extends infer Given
    ? Given extends string
      ? Given
      : Given extends readonly string[]
        ? Given[0]
        : Generated<Name & string, ForWay<Setting<C, 'aliasGenerator'>, W>>
    : never

type Written<F, C> = {
  -readonly [K in keyof F as Unless<F[K], 'optional' | 'excluded', KeyOf<F[K], K, C, 'output'>>]: Wire<F[K]>
} & {
  -readonly [K in keyof F as Unless<F[K], 'excluded', When<F[K], 'optional', KeyOf<F[K], K, C, 'output'>>>]?: Wire<F[K]>
}

/** The names of the fields whose alias is a path. */
type Pathed<F> = { [K in keyof F]-?: AliasOf<F[K]> extends { path: unknown } ? K : never }[keyof F]

type AtPath<Keys, Value, IsOptional> = Keys extends readonly [infer Key extends string, ...infer Rest]
  ? IsOptional extends true
    ? { [K in Key]?: AtPath<Rest, Value, true> }
    : { [K in Key]: AtPath<Rest, Value, false> }
  : Value

/** Those fields, each in its nested place. */
type Nested<F, Names extends keyof F, W extends Way> = {
  [K in Names]: (
    part: AtPath<
      AliasOf<F[K]>[keyof AliasOf<F[K]> & 'path'],
      W extends 'input' ? NestedInput<F[K]> : Wire<F[K]>,
      [When<F[K], W extends 'input' ? 'optional' | 'default' | 'catch' : 'optional'>] extends [never] ? false : true
    >,
  ) => void
}[Names] extends (part: infer All) => void
  ? All
  : never

type Wires<F, Always extends keyof F, Perhaps extends keyof F> = { -readonly [K in Always]: Wire<F[K]> } & {
  -readonly [K in Perhaps]?: Wire<F[K]>
}

/** Whether every key on the wire is a field's name. */
type HasNoAliases<F, C> = AliasOf<F[keyof F]> | Setting<C, 'aliasGenerator'> extends undefined ? true : false

type WrittenFields<F, C> =
  HasNoAliases<F, C> extends true
    ? Wires<F, Without<F, 'optional' | 'excluded'>, Exclude<With<F, 'optional'>, With<F, 'excluded'>>>
    : [Pathed<F>] extends [never]
      ? Written<F, C>
      : Written<Omit<F, Pathed<F>>, C> & Nested<F, Exclude<Pathed<F>, With<F, 'excluded'>>, 'output'>

/** A model as it is written in JSON. */
export type WireObject<F, C = NoConfig> = Flat<WrittenFields<F & ComputedOf<C>, C> & Extras<C>>

type Read<F, C> = {
  -readonly [K in keyof F as Unless<F[K], 'optional' | 'default' | 'catch', KeyOf<F[K], K, C, 'input'>>]: NestedInput<
    F[K]
  >
} & {
  -readonly [K in keyof F as When<F[K], 'optional' | 'default' | 'catch', KeyOf<F[K], K, C, 'input'>>]?: NestedInput<
    F[K]
  >
}

/** A model as it is read from JSON. */
export type InputObject<F, C = NoConfig> = Flat<
  ([Extract<AliasOf<F[keyof F]>, { path: unknown }>] extends [never]
    ? Read<F, C>
    : Read<Omit<F, Pathed<F>>, C> & Nested<F, Pathed<F>, 'input'>) &
    Extras<C>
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
  get dumped(): keyof ({ [K in keyof F as Unless<F[K], 'excluded', K>]: 0 } & ComputedOf<C> & Extras<C>)
}
