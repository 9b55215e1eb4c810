import type { AnyType, ParseOptions } from '@modelcast/core'
import { isObject } from '@modelcast/core/kit'
import { type PartialReader, partialReader, toJsonValue } from '@modelcast/json'

/** The value so far, for a caller who gives all the text each time. */
export interface Partials {
  /** A copy of the value so far. It resumes from the last text, unless that was another reply's. */
  of(text: string): unknown
  forget(): void
}

/** Starts following a type's replies. */
export function partialsOf(type: AnyType, options: ParseOptions): Partials {
  let last: { readonly text: string; readonly reader: PartialReader<AnyType> } | undefined
  return {
    of(text) {
      const known = last && text.startsWith(last.text) ? last : { text: '', reader: partialReader(type, options) }
      last = { text, reader: known.reader }
      known.reader.push(text.slice(known.text.length))
      return known.reader.snapshot()
    },
    forget() {
      last = undefined
    },
  }
}

/** The SDK finds changes with `JSON.stringify`, which throws for a bigint and sees nothing in a Set or Map. */
export function stringifiable(partial: unknown): unknown {
  if (typeof partial === 'bigint') return undefined
  if (!isObject(partial) || Object.hasOwn(partial, 'toJSON')) return partial
  return Object.defineProperty(partial, 'toJSON', { value: () => toJsonValue(structuredClone(partial)) })
}
