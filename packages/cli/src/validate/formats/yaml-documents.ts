import { CommandError } from '../../failure'
import { type Input, textOf } from '../input'

/** The text of one document of a YAML file. */
export interface YamlText {
  readonly text: string
  /** The line of the file on which it starts. */
  readonly line: number
}

// YAML allows these at the start of a line nowhere else, not even in a string.
const DOCUMENT_START = /^---([ \t]|$)/
const DOCUMENT_END = /^\.\.\.([ \t]|$)/
// Comments and directives belong to the document after them.
const PROLOGUE = /^(%|[ \t]*(#|$))/

/** Cuts a file into its documents. The library can read in chunks too, but its result then depends on where they end. */
export async function* documentsOf(input: Input, maxBytes: number): AsyncGenerator<YamlText> {
  let text = ''
  let bytes = 0
  let first = 1
  let next = 1
  let hasContent = false

  function take(): YamlText {
    const document = { text, line: first }
    text = ''
    bytes = 0
    first = next
    hasContent = false
    return document
  }

  function requireRoom(size: number): void {
    if (size <= maxBytes) return
    throw new CommandError(
      `${input.name}:${first}: This document has more than ${maxBytes} bytes. Split it with ---, or raise --max-item-bytes.`,
    )
  }

  function* add(line: string): Generator<YamlText> {
    if (hasContent && DOCUMENT_START.test(line)) yield take()
    text += `${line}\n`
    bytes += Buffer.byteLength(line) + 1
    requireRoom(bytes)
    next++
    hasContent ||= !PROLOGUE.test(line)
    if (DOCUMENT_END.test(line)) yield take()
  }

  let rest = ''
  for await (const chunk of textOf(input)) {
    // A last CR may be half of a CRLF.
    const lines = /[\r\n]/.test(chunk) ? (rest + chunk).split(/\r\n|\n|\r(?!$)/) : [rest + chunk]
    rest = lines.pop() as string
    for (const line of lines) yield* add(line)
    requireRoom(rest.length)
  }
  if (rest) for (const line of rest.split('\r')) yield* add(line)
  yield take()
}
