import type { Position } from '@modelcast/core'
import { Fault } from '@modelcast/core/kit'

/** Where every text starts. */
export const START: Position = { line: 1, column: 1, offset: 0 }

/** The position of an index in a text. Counting starts at `from`, which must not lie after it. */
export function positionAt(text: string, offset: number, from: Position = START): Position {
  let { line, column } = from
  for (let at = from.offset; at < offset; at++) {
    const code = text.charCodeAt(at)
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) {
      line++
      column = 1
    } else if (code < 0xdc00 || code > 0xdfff) column++
  }
  return { line, column, offset }
}

/** A text stops being JSON. It never quotes the text, which may hold a secret. */
export class SyntaxFault extends Fault {
  readonly position: Position

  constructor(position: Position, cause: string) {
    const { line, column } = position
    super('json_invalid', `Invalid JSON at line ${line}, column ${column}: ${cause}`, { line, column, error: cause })
    this.position = position
  }
}

/** The fault of text that stops being JSON at an index. */
export function invalidAt(text: string, index: number, cause: string): SyntaxFault {
  return new SyntaxFault(positionAt(text, index), cause)
}
