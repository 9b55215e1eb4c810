import { isObject } from '@modelcast/core/kit'

/** A JSON number that a double cannot hold. `JSON.rawJSON` would serve, but Node 20 lacks it. */
export class LongNumber {
  readonly digits: string

  constructor(digits: string) {
    this.digits = digits
  }
}

/** `JSON.stringify` for a tree of JSON values and long numbers. */
export function stringifyLong(tree: unknown, indent?: number | string): string {
  // The platform decides what an indent stands for.
  const step = /\n([\s\S]*)0\n/.exec(JSON.stringify([0], undefined, indent))?.[1] ?? ''

  function write(value: unknown, margin: string): string {
    if (value instanceof LongNumber) return value.digits
    if (!isObject(value)) return JSON.stringify(value)
    const inner = margin + step
    const parts = Array.isArray(value)
      ? value.map((item) => write(item, inner))
      : Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${step && ' '}${write(item, inner)}`)
    const body = parts.length > 0 ? inner + parts.join(`,${inner}`) + margin : ''
    return Array.isArray(value) ? `[${body}]` : `{${body}}`
  }
  return write(tree, step && '\n')
}
