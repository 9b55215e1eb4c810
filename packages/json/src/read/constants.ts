import { endOfString } from '@modelcast/core/kit'

/** The text with `0` and spaces in place of each bare `NaN` or `Infinity`. It is then JSON, and every index still holds. */
export function withoutConstants(text: string): string {
  if (!/NaN|Infinity/.test(text)) return text
  const token = /"|(?<![\w.+-])(?:NaN|-?Infinity)/g
  let plain = ''
  let copied = 0
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '"') token.lastIndex = endOfString(text, match.index) || text.length
    else {
      plain += text.slice(copied, match.index) + '0'.padEnd(match[0].length)
      copied = token.lastIndex
    }
  }
  return plain + text.slice(copied)
}
