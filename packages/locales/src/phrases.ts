import type { Formats } from './formats'

type Text = (text: string) => string
type Count = (count: number) => string

/** What a language says. Several codes share a phrase where the difference means nothing to someone at a form. */
export interface Phrases {
  readonly required: string
  readonly invalid: string
  readonly unexpected: string
  readonly repeated: string
  readonly tooMuch: string
  readonly leaveEmpty: string
  readonly enterAgain: string

  readonly text: string
  readonly pattern: string
  readonly minCharacters: Count
  readonly maxCharacters: Count
  readonly minSize: Text
  readonly maxSize: Text
  /** For a format whose name is the same in every language, such as UUID. */
  readonly format: Text
  readonly phone: string
  readonly hostname: string

  readonly wholeNumber: string
  readonly number: string
  readonly tooManyDigits: string
  readonly maxDigits: Count
  readonly maxPlaces: Count
  readonly maxWholeDigits: Count
  readonly multipleOf: Text
  readonly min: Text
  readonly max: Text
  readonly above: Text
  readonly below: Text

  readonly yesOrNo: string
  readonly tick: string
  readonly choose: Text

  readonly date: string
  readonly time: string
  readonly datetime: string
  readonly duration: string
  readonly noSuchDate: string
  readonly noSuchTime: string
  readonly dateOnly: string
  readonly withZone: string
  readonly withoutZone: string
  readonly earliest: Text
  readonly latest: Text
  readonly after: Text
  readonly before: Text

  readonly list: string
  readonly minItems: Count
  readonly maxItems: Count
  readonly unique: string

  readonly email: string
  readonly emailNeedsAt: string
  readonly emailDomain: string
  readonly url: string
  readonly urlNeedsScheme: string
  readonly urlScheme: Text
  readonly cardNumber: string
  readonly digitsOnly: string

  readonly file: string
  readonly minFileSize: Text
  readonly maxFileSize: Text
  readonly fileType: Text
  readonly jsonAt: (line: number, column: number) => string
}

/** A language's phrases, given the means to write its numbers. */
export type Language = (formats: Formats) => Phrases
