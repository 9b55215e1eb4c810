import { type Path, ValidationError } from '@modelcast/core'
import { type Fault, quote } from '@modelcast/core/kit'
import { bytesOf, tooLarge } from '../read/decode'
import { invalidAt, SyntaxFault } from '../read/position'

type Chunk = string | ArrayBuffer | ArrayBufferView

/** Text or UTF-8 bytes, in chunks that may be cut anywhere: a Node stream, a web stream, a generator or an array. */
export type ItemSource = Chunk | Iterable<Chunk> | AsyncIterable<Chunk> | ReadableStream<Chunk>

// A larger chunk is read in parts, so that its rows are not all in memory at once.
const MAX_CHUNK = 65_536
const BOM = [0xef, 0xbb, 0xbf]
const UTF_16_MARKS = [0xfe, 0xff]
// Stands for half a character, which has no UTF-8. No UTF-8 has this byte, so the item is refused and not changed.
const NOT_UTF_8 = /* @__PURE__ */ Uint8Array.of(0xc0)

/** The error that ends a stream. */
export function streamError(problem: Fault, path: Path = []): ValidationError {
  const { code, message, params = {} } = problem
  const issue = { code, path, message, params }
  return new ValidationError([problem instanceof SyntaxFault ? { ...issue, position: problem.position } : issue])
}

/** The chunks of a source, which is released when they are left. It throws at once for what is no source. */
export function chunksOf(source: ItemSource): Iterable<unknown> | AsyncIterable<unknown> {
  if (typeof source === 'string' || bytesOf(source)) return [source]
  const given = Object(source)
  if (Symbol.asyncIterator in given || Symbol.iterator in given) return given
  if (typeof given.getReader === 'function') return readAll(given)
  throw new TypeError(`Expected a stream or an iterable of text or bytes, not ${quote(source)}.`)
}

/** Safari's streams are not iterable. */
async function* readAll(stream: ReadableStream<unknown>): AsyncGenerator<unknown> {
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    const cancelled = reader.cancel()
    reader.releaseLock()
    await cancelled
  }
}

/** Chunks as UTF-8, without a byte order mark. Each lasts until the next is asked for, as a source may reuse its buffer. */
export async function* utf8Of(
  chunks: Iterable<unknown> | AsyncIterable<unknown>,
  maxBytes: number = Infinity,
): AsyncGenerator<Uint8Array> {
  let total = 0
  // How much of a byte order mark has been held back, while all so far has been one.
  let marked = 0
  for await (const bytes of encoded(chunks)) {
    if (total === 0 && UTF_16_MARKS.includes(bytes[0] as number)) {
      throw streamError(invalidAt('', 0, 'the bytes look like UTF-16. Save the file as UTF-8'))
    }
    const end = Math.min(bytes.length, maxBytes - total)
    let start = 0
    if (total === marked && marked < BOM.length) {
      for (; start < end && bytes[start] === BOM[marked]; start++) marked++
      if (start < end && marked < BOM.length) yield Uint8Array.from(BOM.slice(0, marked))
    }
    for (; start < end; start += MAX_CHUNK) yield bytes.subarray(start, Math.min(start + MAX_CHUNK, end))
    total += bytes.length
    if (total > maxBytes) throw streamError(tooLarge(maxBytes))
  }
  if (total === marked && marked < BOM.length) yield Uint8Array.from(BOM.slice(0, marked))
}

async function* encoded(chunks: Iterable<unknown> | AsyncIterable<unknown>): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder()
  // The first half of a character, whose second half starts the next chunk.
  let half = ''
  for await (const chunk of chunks) {
    if (typeof chunk !== 'string') {
      const bytes = bytesOf(chunk)
      if (!bytes) throw new TypeError(`Expected a chunk of text or bytes, not ${quote(chunk)}.`)
      if (half) yield NOT_UTF_8
      half = ''
      yield bytes
      continue
    }
    for (let start = 0; start < chunk.length; start += MAX_CHUNK) {
      const text = half + chunk.slice(start, start + MAX_CHUNK)
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ''
      for (const [index, part] of text
        .slice(0, text.length - half.length)
        .split(/\p{Surrogate}/u)
        .entries()) {
        if (index > 0) yield NOT_UTF_8
        yield encoder.encode(part)
      }
    }
  }
  if (half) yield NOT_UTF_8
}
