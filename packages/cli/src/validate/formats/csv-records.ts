import { CsvError, parse } from 'csv-parse'
import Papa from 'papaparse'
import { CommandError } from '../../failure'
import { type Input, textOf } from '../input'
import { type Job, lineBreaksIn } from '../item'

/** A row of a CSV file that is not blank. */
export interface CsvRecord {
  /** The line on which it starts. */
  readonly line: number
  readonly cells: readonly string[]
  /** Its text, with its quotes and delimiters. */
  readonly raw: string
  /** Matches what was trimmed from each side of a cell. */
  readonly padding: RegExp | undefined
}

/** The rows of a file from its header on, a batch for each chunk. */
export async function* recordsOf(input: Input, job: Job): AsyncGenerator<CsvRecord[]> {
  const chunks = textOf(input)
  try {
    const start = await findHeader(chunks, input, job)
    let { line } = start
    const records: CsvRecord[] = []
    // The guess of csv-parse throws on a quoted cell, and on any letter outside ASCII.
    const delimiter =
      job.delimiter ?? Papa.parse(start.header, { delimitersToGuess: [',', ';', '\t', '|'] }).meta.delimiter
    const padding = job.trims ? (delimiter === '\t' ? /[^\S\t]*/y : /\s*/y) : undefined
    const parser = parse({
      delimiter,
      trim: job.trims,
      record_delimiter: ['\r\n', '\n', '\r'],
      max_record_size: job.maxItemBytes,
      relax_column_count: true,
      relax_quotes: true,
      raw: true,
    })
    // The callback of the write has the error too.
    parser.on('error', () => {})
    parser.on('data', ({ record: cells, raw }: { record: string[]; raw: string }) => {
      if (!cells.every(isBlank)) records.push({ line, cells, raw, padding })
      // The parser's own count takes CRLF in a cell for two lines.
      line += lineBreaksIn(raw)
    })

    async function* step(text: string | undefined): AsyncGenerator<CsvRecord[]> {
      const error = await new Promise((done) =>
        text === undefined ? parser.once('end', done).once('error', done).end() : parser.write(text, done),
      )
      yield records.splice(0)
      if (error)
        throw error instanceof CsvError ? new CommandError(`${input.name}:${line}: ${causeOf(error, job)}`) : error
    }

    // Lets the parser start to flow, so that it gives each record as it is written.
    await new Promise(setImmediate)
    yield* step(start.text)
    for await (const text of chunks) yield* step(text)
    yield* step(undefined)
  } finally {
    await chunks.return(undefined)
  }
}

/** Reads up to the first line with some text in it, from `headerLine` on. `text` is all that was read from that line on. */
async function findHeader(
  chunks: AsyncIterator<string>,
  { name }: Input,
  { headerLine, maxItemBytes }: Job,
): Promise<{ line: number; header: string; text: string }> {
  let text = ''
  let isWhole = false
  // Spares a very long line from being searched again with each chunk.
  let mayHaveBreak = false
  for (let line = 1; ; ) {
    // A last CR may be half of a CRLF.
    const end = mayHaveBreak ? /\r\n|\n|\r(?!$)/.exec(text) : null
    if (end || isWhole) {
      const header = text.slice(0, end?.index)
      if (line >= headerLine && !isBlank(header)) return { line, header, text }
      if (!end)
        throw new CommandError(
          `${name} has no header${line < headerLine ? ` on line ${headerLine}` : ': it is empty'}.`,
        )
      text = text.slice(end.index + end[0].length)
      line++
    } else if (text.length > maxItemBytes) throw new CommandError(`${name}:${line}: ${tooLong(maxItemBytes)}`)
    else {
      const next = await chunks.next()
      isWhole = next.done === true
      mayHaveBreak = isWhole || /[\r\n]/.test(next.value)
      text += next.value ?? ''
    }
  }
}

function causeOf({ code, message }: CsvError, { maxItemBytes }: Job): string {
  if (code === 'CSV_QUOTE_NOT_CLOSED') return 'A quote in this row is never closed, as if the file was cut off.'
  return code === 'CSV_MAX_RECORD_SIZE' ? tooLong(maxItemBytes) : message
}

function tooLong(maxItemBytes: number): string {
  return `This row has more than ${maxItemBytes} bytes. Close its quotes, or raise --max-item-bytes.`
}

/** Whether a cell has nothing but white space. */
export function isBlank(cell: string): boolean {
  return cell.trim() === ''
}

/** Where each cell starts in a row's text. The list ends with the first cell that has text after its closing quote, if any. */
export function cellStarts({ cells, raw, padding }: CsvRecord): { starts: number[]; isBroken: boolean } {
  const starts: number[] = []
  let at = 0

  function passPadding(): void {
    if (!padding) return
    padding.lastIndex = at
    at += padding.exec(raw)?.[0].length ?? 0
  }

  for (const cell of cells) {
    passPadding()
    starts.push(at)
    const written = raw[at] === '"' ? `"${cell.replaceAll('"', '""')}"` : cell
    if (!raw.startsWith(written, at)) return { starts, isBroken: true }
    at += written.length
    passPadding()
    at++
  }
  return { starts, isBroken: false }
}
