import type { AsyncOptions, Infer } from '@modelcast/core'
import { checkDef, defOf, MAX_DEPTH } from '@modelcast/core/kit'
import { MAX_BYTES } from '../read/decode'
import { type FromJsonOptions, fromJson, fromJsonAsync } from '../read/from-json'
import type { Readable } from '../readable'
import { Builder } from './builder'
import type { PartialValue } from './partial-value'
import { Scanner } from './scanner'
import { shapeFor } from './shapes'

/** Reads one JSON document as it arrives. */
export interface PartialReader<T> {
  /** Reads some more text, and gives the value so far. That is one live object, which later chunks change. */
  push(chunk: string): PartialValue<T> | undefined
  /** A deep copy of the value so far, which later chunks leave alone. */
  snapshot(): PartialValue<T> | undefined
  /** What `fromJson` gives for all the text. It throws a `ValidationError`. */
  end(): T
  /** What `fromJsonAsync` gives for all the text, for a type with checks that wait. */
  endAsync(): Promise<T>
}

/**
 * Reads JSON as it arrives, such as a language model's reply, in time that is in proportion to the text.
 *
 * @example
 * const reader = partialReader(Invoice)
 * for await (const chunk of chunks) render(reader.push(chunk))
 * const invoice = reader.end()
 */
export function partialReader<T extends Readable>(
  type: T,
  options?: FromJsonOptions & AsyncOptions,
): PartialReader<Infer<T>> {
  type SoFar = PartialValue<Infer<T>> | undefined
  const def = defOf(type)
  checkDef(def)
  const builder = new Builder(shapeFor(def, options), options?.maxDepth ?? MAX_DEPTH)
  const scanner = new Scanner(builder)
  const maxBytes = options?.maxBytes ?? MAX_BYTES
  const chunks: string[] = []
  let length = 0
  return {
    push(chunk) {
      if (typeof chunk !== 'string') {
        throw new TypeError('push takes a string. Pass bytes through a TextDecoderStream first.')
      }
      const isFirst = length === 0
      chunks.push(chunk)
      length += chunk.length
      // A character is at least one byte, so this throws the issue for a text that is too large.
      if (length > maxBytes) fromJson(type, chunks.join(''), { ...options, skipAsync: true })
      scanner.write(isFirst ? chunk.replace(/^\ufeff/, '') : chunk)
      return builder.value as SoFar
    },
    snapshot: () => structuredClone(builder.value) as SoFar,
    end: () => fromJson(type, chunks.join(''), options),
    endAsync: () => fromJsonAsync(type, chunks.join(''), options),
  }
}
