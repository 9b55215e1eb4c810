import type { AsyncOptions, Infer, Path } from '@modelcast/core'
import { checkOptions } from '@modelcast/core/kit'
import { MAX_BYTES } from '../read/decode'
import type { FromJsonOptions } from '../read/from-json'
import type { Readable } from '../readable'
import { ArraySplitter } from './array'
import { Envelope } from './envelope'
import { FORMATS, type ItemFormat } from './format'
import { LineSplitter } from './lines'
import type { Piece, Splitter } from './piece'
import { diagnoserFor } from './positions'
import { type ItemResult, type RowReader, rowReader } from './rows'
import { chunksOf, type ItemSource, utf8Of } from './source'

/** Options of `readItems` and `readBatches`: those of `fromJson`, which hold for each item, and some of their own. */
export interface ReadItemsOptions extends FromJsonOptions, AsyncOptions {
  readonly format: ItemFormat
  /** The keys and indexes that lead to the array, such as `['data', 'orders']`. */
  readonly at?: Readonly<Path> | undefined
  /** The largest item to read, in bytes. A larger one fails, and is not held. The default is 16 MiB. */
  readonly maxItemBytes?: number | undefined
  /** The most to read of the whole source, in bytes. By default there is no limit. */
  readonly maxBytes?: number | undefined
  /** Gives each row its item's `text`. Unlike an issue, that shows secrets. */
  readonly keepText?: boolean | undefined
}

const MAX_ITEM_BYTES = 16 * 1024 * 1024
const SIZE = {
  wants: 'a whole number, 1 or more',
  test: (size: number) => size >= 1 && Math.floor(size) === size,
}
const PATH = {
  wants: 'an array of keys and indexes',
  test: (at: unknown) => Array.isArray(at) && at.every((key) => typeof key === 'string' || Number.isInteger(key)),
}

/**
 * Reads the items of NDJSON or of a JSON array one by one, however large the source is. A bad item gives a row with
 * its issues. An array that is broken, cut off or not found throws a `ValidationError`, after the rows before that place.
 *
 * @example
 * for await (const row of readItems(Order, createReadStream('orders.ndjson'), { format: 'ndjson' })) {
 *   if (row.success) await save(row.data)
 *   else console.error(`line ${row.line}`, row.issues)
 * }
 */
export function readItems<T extends Readable>(
  type: T,
  source: ItemSource,
  options: ReadItemsOptions,
): AsyncGenerator<ItemResult<Infer<T>>, void, undefined> {
  return oneByOne(open(type, source, options)) as never
}

/**
 * `readItems`, with an array of rows for each chunk of the source. That spares an `await` for each item.
 *
 * @example
 * for await (const rows of readBatches(Order, response.body, { format: 'array', at: ['data'] })) {
 *   await insertAll(rows.flatMap((row) => (row.success ? [row.data] : [])))
 * }
 */
export function readBatches<T extends Readable>(
  type: T,
  source: ItemSource,
  options: ReadItemsOptions,
): AsyncGenerator<ItemResult<Infer<T>>[], void, undefined> {
  return inBatches(open(type, source, options)) as never
}

/** A source as its items, a list for each chunk, and what parses them. */
interface Stream {
  readonly chunks: AsyncIterable<Piece[]>
  readonly read: RowReader
}

function open(type: Readable, source: ItemSource, options: ReadItemsOptions): Stream {
  const { format, at, maxItemBytes = MAX_ITEM_BYTES, maxBytes, keepText, ...parsing } = options ?? {}
  checkOptions(
    { format: format ?? null, at, maxItemBytes, maxBytes, keepText },
    { format: FORMATS, at: PATH, maxItemBytes: SIZE, maxBytes: SIZE, keepText: 'boolean' },
  )
  if (format === 'ndjson' && at) throw new TypeError(`The option "at" leads to an array, so it needs format: 'array'.`)
  const splitter =
    format === 'ndjson'
      ? new LineSplitter(maxItemBytes)
      : new ArraySplitter(new Envelope(at ?? [], diagnoserFor(parsing)), maxItemBytes)
  const read = rowReader(
    type,
    { format, keepText },
    maxItemBytes > MAX_BYTES ? { ...parsing, maxBytes: maxItemBytes } : parsing,
  )
  return { chunks: piecesOf(utf8Of(chunksOf(source), maxBytes), splitter), read }
}

async function* oneByOne({ chunks, read }: Stream): AsyncGenerator<ItemResult<unknown>> {
  for await (const pieces of chunks) {
    const rows = read(pieces)
    if (Symbol.asyncIterator in rows) yield* rows
    else for (const row of rows) yield row
  }
}

async function* inBatches({ chunks, read }: Stream): AsyncGenerator<ItemResult<unknown>[]> {
  for await (const pieces of chunks) {
    yield* gathered(async (batch: ItemResult<unknown>[]) => {
      const rows = read(pieces)
      if (Symbol.asyncIterator in rows) for await (const row of rows) batch.push(row)
      else for (const row of rows) batch.push(row)
    })
  }
}

async function* piecesOf(chunks: AsyncIterable<Uint8Array>, splitter: Splitter): AsyncGenerator<Piece[]> {
  for await (const chunk of chunks) yield* gathered((found: Piece[]) => splitter.push(chunk, found))
  yield* gathered((found: Piece[]) => splitter.end(found))
}

/** Gives what `fill` has found, if anything, even where it then throws. So the rows before an error never depend on the chunks. */
async function* gathered<T>(fill: (found: T[]) => void | Promise<void>): AsyncGenerator<T[]> {
  const found: T[] = []
  try {
    await fill(found)
  } finally {
    if (found.length > 0) yield found
  }
}
