import { readFileSync, writeFileSync } from 'node:fs'
import type ts from 'typescript'
import { applyEdits } from '../fixes'
import type { Edit } from '../rules/rule'
import { CannotRun } from './cannot-run'

const BOM = '\uFEFF'

const ENCODINGS: readonly ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(BOM + text),
  (text) => Buffer.from(BOM + text, 'utf16le'),
  (text) => Buffer.from(BOM + text, 'utf16le').swap16(),
]

/** Applies edits to a file on disk, and keeps its encoding and its byte order mark. */
export function rewrite(file: ts.SourceFile, edits: readonly Edit[]): void {
  const { fileName, text } = file
  const bytes = readFileSync(fileName)
  const encode = ENCODINGS.find((one) => one(text).equals(bytes))
  if (!encode) {
    throw new CannotRun(
      `${fileName} is not UTF-8 or UTF-16, or has just been changed, so it is not fixed. Save it as UTF-8.`,
    )
  }
  writeFileSync(fileName, encode(applyEdits(text, edits)))
}
