import type { AnyType, Issue, ParseOptions } from '@modelcast/core'
import type { UserModule } from '../project'
import type { Input } from './input'

/** An issue, with its place in the file. */
export interface Finding extends Pick<Issue, 'code' | 'path' | 'message' | 'input'> {
  readonly line: number
  readonly column: number
}

/** One value of a file, checked. */
export interface Item {
  readonly line: number
  /** None, for a valid item. */
  readonly findings: readonly Finding[]
  /** The item as it was given: as JSON on one line, or else as the text that could not be read. */
  given(): { readonly json: string } | { readonly text: string | undefined }
}

/** What to check a file against, and how to read it. */
export interface Job extends Pick<UserModule, 'library'> {
  readonly type: AnyType
  readonly parsing: Pick<ParseOptions, 'strict' | 'extra'>
  readonly duplicateKeys: 'refuse' | undefined
  /** The path of the list whose items are checked. Without one, a whole document is. */
  readonly at: readonly (string | number)[] | undefined
  readonly maxItemBytes: number
  readonly delimiter: string | undefined
  readonly headerLine: number
  /** Whether the spaces around a CSV cell are no part of it. */
  readonly trims: boolean
  /** Tells the user of something that is no issue. */
  note(text: string): void
}

/** Checks the items of a file in one format, a batch at a time. It throws a `CommandError` if it cannot read to the end. */
export type Format = (input: Input, job: Job) => AsyncIterable<readonly Item[]>

/** An issue at a place. */
export function findingAt(
  { line, column }: Pick<Finding, 'line' | 'column'>,
  { code, path, message, input }: Pick<Issue, 'code' | 'path' | 'message' | 'input'>,
): Finding {
  return { line, column, code, path, message, input }
}

/** How many line breaks a text has. CRLF is one. */
export function lineBreaksIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0
}
