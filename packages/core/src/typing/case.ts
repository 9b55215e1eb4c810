/** The spellings that the built-in alias generators give. */
export type CaseStyle = 'snake' | 'camel' | 'pascal' | 'constant'

/** An alias generator whose results the compiler can work out. */
export interface CaseConverter<Style extends CaseStyle> {
  <Name extends string>(name: Name): InCase<Name, Style>
  readonly '~case': Style
}

/** A name in another spelling. */
export type InCase<Name extends string, Style> = string extends Name
  ? string
  : Style extends 'snake'
    ? Snake<Name>
    : Style extends 'constant'
      ? Uppercase<Snake<Name>>
      : Style extends 'pascal'
        ? Pascal<Name>
        : Uncapitalize<Pascal<Name>>

type Letters<Text extends string, Found = never> = Text extends `${infer Head}${infer Rest}`
  ? Letters<Rest, Found | Head>
  : Found
type Lower = Letters<'abcdefghijklmnopqrstuvwxyz'>
type Upper = Uppercase<Lower>
type Digit = Letters<'0123456789'>
type Separator = '_' | '-'

type StartsWord<Previous, Current, Rest> = Current extends Upper
  ? Previous extends Lower | Digit
    ? true
    : Previous extends Upper
      ? Rest extends `${Lower}${string}`
        ? true
        : false
      : false
  : [Previous, Current] extends [Lower, Digit]
    ? true
    : false

type Snake<Text extends string, Previous = '', Done extends string = ''> = Text extends `${infer Current}${infer Rest}`
  ? Snake<
      Rest,
      Current,
      `${Done}${StartsWord<Previous, Current, Rest> extends true ? '_' : ''}${Current extends '-' ? '_' : Current}`
    >
  : Lowercase<Done>

type Pascal<Name extends string> = Capitalize<Joined<Name extends Uppercase<Name> ? Lowercase<Name> : Name>>

// A separator goes only where it stands alone between two words.
type Joined<
  Text extends string,
  Previous = '_',
  Done extends string = '',
> = Text extends `${infer Current}${infer Rest}`
  ? [Current, Previous extends Separator ? false : Rest extends '' | `${Separator}${string}` ? false : true] extends [
      Separator,
      true,
    ]
    ? Joined<Capitalize<Rest>, Current, Done>
    : Joined<Rest, Current, `${Done}${Current}`>
  : Done
