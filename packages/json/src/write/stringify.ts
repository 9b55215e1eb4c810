import { isObject } from '@modelcast/core/kit'
import { sortedEntries } from './sort-keys'

/** A number that `JSON.stringify` cannot write: a long one, or a bare `NaN`. Node 20 lacks `JSON.rawJSON`. */
export class LongNumber {
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }
}

/** `JSON.stringify` for a tree of JSON values and long numbers, which can also sort keys. */
export function stringifyLong(tree: unknown, indent?: number | string, sortKeys = false): string {
  // The platform decides what an indent stands for.
  const step = /\n([\s\S]*)0\n/.exec(JSON.stringify([0], undefined, indent))?.[1] ?? ''
  const entriesOf = sortKeys ? sortedEntries : Object.entries

  function write(value: unknown, margin: string): string {
    if (value instanceof LongNumber) return value.digits
    if (!isObject(value)) return JSON.stringify(value)
    const inner = margin + step
    const parts = Array.isArray(value)
      ? value.map((item) => write(item, inner))
      : entriesOf(value).map(([key, item]) => `${JSON.stringify(key)}:${step && ' '}${write(item, inner)}`)
    const body = parts.length > 0 ? inner + parts.join(`,${inner}`) + margin : ''
    return Array.isArray(value) ? `[${body}]` : `{${body}}`
  }
  return write(tree, step && '\n')
}
