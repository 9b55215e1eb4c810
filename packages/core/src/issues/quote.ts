import { classify } from '../def/classify'
import type { Path } from '../def/context'
import { MAX_QUOTED } from '../def/limits'

/** Escapes every character that could break a log line or steer a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Text of at most so many characters, with a mark where more was. */
export function cut(text: string, limit: number = MAX_QUOTED): string {
  // Half of a surrogate pair would not survive being encoded.
  return text.length > limit ? `${text.slice(0, limit).replace(/\p{Surrogate}$/u, '')}…` : text
}

/** A value as a message shows it: a scalar in short, anything else by its sort. */
export function quote(value: unknown): string {
  const sort = classify(value)
  if (typeof value === 'string') {
    return `"${cut(printable(JSON.stringify(value.slice(0, MAX_QUOTED + 1)).slice(1, -1)))}"`
  }
  if (sort === 'array') return 'an array'
  if (sort === 'plain') return 'an object'
  if (sort === 'date') return (value as Date).toJSON() ?? 'an invalid Date'
  // Printing a huge bigint takes more than linear time.
  if (typeof value === 'bigint' && !Number.isFinite(Number(value))) return 'a very large bigint'
  if (Object(value) !== value) return cut(printable(String(value)))
  return `an instance of ${cut(printable(String(Object.getPrototypeOf(value)?.constructor?.name || 'a class')))}`
}

/** Lists the values that would have been accepted: `"a", "b" or "c"`. */
export function quoteChoices(values: readonly unknown[], write: (value: unknown) => string = quote): string {
  const quoted = values.map(write)
  const last = quoted.pop()
  return quoted.length > 0 ? `${quoted.join(', ')} or ${last}` : `${last}`
}

/** A path as code would write it: `items[0].sku`. */
export function formatPath(path: Readonly<Path>): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number' || key.length > MAX_QUOTED || !/^[\p{L}_$][\p{L}\d_$-]*$/u.test(key)) {
        return `[${quote(key)}]`
      }
      return index > 0 ? `.${key}` : key
    })
    .join('')
}

/** A path for a message. One into a cycle is hundreds of steps long, and its two ends say enough. */
export function shortPath(path: Readonly<Path>): string {
  return path.length > 16 ? `${formatPath(path.slice(0, 8))}…${formatPath(path.slice(-8))}` : formatPath(path)
}

/** A number with its noun: `1 item`, `2 items`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
