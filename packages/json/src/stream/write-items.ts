import { SerializationError } from '@modelcast/core'
import { checkOptions } from '@modelcast/core/kit'
import { type ToJsonOptions, toJson } from '../write/to-json'
import { FORMATS, type ItemFormat } from './format'

/** Options of `writeItems`: those of `toJson`, which hold for each item, and two of its own. */
export interface WriteItemsOptions<T = unknown> extends ToJsonOptions<T> {
  readonly format: ItemFormat
  /** The keys of the objects to put around the array, such as `['data', 'orders']`. */
  readonly at?: readonly string[] | undefined
}

/** The text around the items. */
interface Layout {
  /** An item's JSON as it is written, with what leads up to it. */
  item(json: string, index: number): string
  /** What follows so many items. */
  end(count: number): string
}

// A write for each small item would take longer than making its text.
const CHUNK_LENGTH = 16_384
const KEYS = {
  wants: 'an array of keys',
  test: (at: unknown) => Array.isArray(at) && at.every((key) => typeof key === 'string'),
}

// Only a custom engine breaks a line, and in JSON that is always white space.
const LINES: Layout = { item: (json) => `${json.includes('\n') ? json.replace(/\r?\n/g, '') : json}\n`, end: () => '' }

/**
 * Writes items as NDJSON or as one JSON array, in chunks of text. It takes items only as fast as the chunks are taken.
 *
 * @example
 * await pipeline(writeItems(orders, { format: 'ndjson' }), createWriteStream('orders.ndjson'))
 */
export function writeItems<T>(
  items: Iterable<T> | AsyncIterable<T>,
  options: WriteItemsOptions<NoInfer<T>>,
): AsyncGenerator<string, void, undefined> {
  const { format, at, ...rest } = options ?? {}
  checkOptions({ format: format ?? null, at }, { format: FORMATS, at: KEYS })
  if (format === 'ndjson' && (at || rest.indent)) {
    throw new TypeError(`NDJSON has one item on each line, so "${at ? 'at' : 'indent'}" needs format: 'array'.`)
  }
  const layout = format === 'ndjson' ? LINES : arrayLayout(at ?? [], rest.indent)
  return chunksOf(items, layout, Object.keys(rest).length > 0 ? rest : undefined)
}

async function* chunksOf<T>(
  items: Iterable<T> | AsyncIterable<T>,
  layout: Layout,
  options: ToJsonOptions<T> | undefined,
): AsyncGenerator<string, void, undefined> {
  let count = 0
  let chunk = ''
  if (Symbol.asyncIterator in items) {
    // The next item may be long in coming, so none waits for it.
    for await (const item of items) yield layout.item(jsonOf(item, count, options), count++)
  } else {
    for (const item of items) {
      chunk += layout.item(jsonOf(item, count, options), count++)
      if (chunk.length < CHUNK_LENGTH) continue
      yield chunk
      chunk = ''
    }
  }
  chunk += layout.end(count)
  if (chunk) yield chunk
}

function jsonOf<T>(item: T, index: number, options: ToJsonOptions<T> | undefined): string {
  try {
    return toJson(item, options)
  } catch (error) {
    if (!(error instanceof SerializationError)) throw error
    const problem = error.message.slice(new SerializationError('', error.path).message.length)
    throw new SerializationError(problem, [index, ...error.path], 'cause' in error ? { cause: error.cause } : undefined)
  }
}

/** The layout that `toJson` would give the whole document, taken from a sample with one item. */
function arrayLayout(at: readonly string[], indent: ToJsonOptions['indent']): Layout {
  const around = (array: unknown[]): string =>
    JSON.stringify(
      at.reduceRight((inner: object, key) => ({ [key]: inner }), array),
      null,
      indent,
    )
  const sample = around([null])
  const place = sample.lastIndexOf('null')
  const head = sample.slice(0, place)
  const margin = indent ? head.slice(head.lastIndexOf('[') + 1) : ''
  return {
    item: (json, index) => (index === 0 ? head : `,${margin}`) + (margin ? json.replaceAll('\n', () => margin) : json),
    end: (count) => (count === 0 ? around([]) : sample.slice(place + 'null'.length)),
  }
}
