import { type Fault, fault } from '@modelcast/core/kit'

/** The fault of text that stops being JSON at an index. It never quotes the text, which may hold a secret. */
export function invalidAt(text: string, index: number, cause: string): Fault {
  let line = 1
  let column = 1
  for (let at = 0; at < index; at++) {
    const code = text.charCodeAt(at)
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) {
      line++
      column = 1
    } else if (code < 0xdc00 || code > 0xdfff) column++
  }
  return fault('json_invalid', `Invalid JSON at line ${line}, column ${column}: ${cause}`, {
    line,
    column,
    error: cause,
  })
}
