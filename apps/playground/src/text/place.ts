import { type Infer, t } from '@modelcast/core'

/** A stretch of an editor's text, as Monaco counts: from 1, in UTF-16 units, with the end left out. */
export const Place = t.object({
  startLineNumber: t.int(),
  startColumn: t.int(),
  endLineNumber: t.int(),
  endColumn: t.int(),
})

/** A stretch of an editor's text. */
export type Place = Infer<typeof Place>

/** What ends a line in an editor. */
const LINE_BREAK = /\r\n?|\n/g

/** Gives a function that turns an offset and a length in a text into a place. */
export function placesIn(text: string): (offset: number, length: number) => Place {
  const starts = [0]
  for (const { index, 0: lineBreak } of text.matchAll(LINE_BREAK)) starts.push(index + lineBreak.length)

  function positionOf(offset: number): [line: number, column: number] {
    let line = 0
    for (let step = 1 << 30; step > 0; step >>= 1) if ((starts[line + step] ?? Infinity) <= offset) line += step
    return [line + 1, offset - (starts[line] ?? 0) + 1]
  }

  return (offset, length) => {
    const [startLineNumber, startColumn] = positionOf(offset)
    const [endLineNumber, endColumn] = positionOf(offset + length)
    return { startLineNumber, startColumn, endLineNumber, endColumn }
  }
}
