/** The spellings that the built-in alias generators give. */
export type CaseStyle = 'snake' | 'camel' | 'pascal' | 'constant'

/** An alias generator whose results the compiler can work out. */
export interface CaseConverter<Style extends CaseStyle> {
  <Name extends string>(name: Name): InCase<Name, Style>
  // With one signature alone, the compiler would instantiate it inside a config and lose `~case`.
  (name: string): string
  readonly '~case': Style
}

/** A name in another spelling. */
export type InCase<Name extends string, Style> = string extends Name
  ? string
  : Style extends 'snake'
    ? Lowercase<Separated<Name, Digit>>
    : Style extends 'constant'
      ? Uppercase<Separated<Name, never>>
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

type StartsWord<Previous, Current, Rest, AfterLower> = Current extends Upper
  ? Previous extends Lower | Digit
    ? true
    : [Previous, Rest] extends [Upper, `${Lower}${string}`]
      ? true
      : false
  : [Previous, Current] extends [Lower, AfterLower]
    ? true
    : false

/** Text with `_` where a word starts. `AfterLower` is what else starts one when it follows a small letter. */
type Separated<
  Text extends string,
  AfterLower,
  Previous = '',
  Done extends string = '',
> = Text extends `${infer Current}${infer Rest}`
  ? Separated<
      Rest,
      AfterLower,
      Current,
      `${Done}${StartsWord<Previous, Current, Rest, AfterLower> extends true ? '_' : ''}${Current extends '-' ? '_' : Current}`
    >
  : Done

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
