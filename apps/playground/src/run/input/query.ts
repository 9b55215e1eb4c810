import { defOf, isObject, parseAsync } from '@modelcast/core/kit'
import type { AnyType, AsyncOptions, Issue, ParseResult } from 'modelcast'
import { type Place, placesIn } from '../../text/place'

/** One `key=value` of a query string, and where it is in the text. */
interface Pair {
  readonly key: string
  readonly value: string
  readonly offset: number
  readonly length: number
}

/** What a pasted address has before its query. */
const BEFORE_QUERY = /^\s*(?:(?:[a-z][\w+.-]*:\/)?\/[^?\s]*)?\?/i

/** A line break parts two pairs as `&` does, so that a long query can be laid out. */
function pairsIn(text: string): Pair[] {
  const start = BEFORE_QUERY.exec(text)?.[0].length ?? 0
  const query = start > 0 ? text.slice(start).replace(/#.*/, '') : text
  return [...query.matchAll(/[^&\s][^&\r\n]*/g)].flatMap(({ 0: pair, index }) =>
    [...new URLSearchParams(`&${pair}`)].map(([key, value]) => ({
      key,
      value,
      offset: start + index,
      length: pair.length,
    })),
  )
}

/** Parses a query string, or the body of a form. */
export function readQuery(type: AnyType, text: string, options: AsyncOptions): Promise<ParseResult<unknown>> {
  return parseAsync(defOf(type), new URLSearchParams(pairsIn(text).map(({ key, value }) => [key, value])), options)
}

/** Gives a function that finds the pair that an issue is about. A missing field has none. */
export function queryLocator(text: string): (issue: Issue) => Place | undefined {
  const placeOf = placesIn(text)
  const stepsOf = (key: string): string[] => key.split(/[.[\]]/).filter(Boolean)
  const seen = new Map<string, number>()
  // Among the pairs that share a key, each is the next item of a list.
  const pairs = pairsIn(text).map((pair) => {
    const index = seen.get(pair.key) ?? 0
    seen.set(pair.key, index + 1)
    const item = pair.key.includes('[]') ? pair.key.replace('[]', `[${index}]`) : `${pair.key}[${index}]`
    return { ...pair, steps: stepsOf(item) }
  })

  return ({ path }) => {
    const wanted = stepsOf(path.join('.'))
    // The last of two equal keys is the one that a single value is read from.
    const inside = pairs.filter(({ steps }) => wanted.length > 0 && wanted.every((step, at) => steps[at] === step))
    const pair = inside.at(-1) ?? pairs.find(({ steps }) => steps.every((step, at) => wanted[at] === step))
    return pair && placeOf(pair.offset, pair.length)
  }
}

/** Writes JSON data as a query string, a pair to a line. */
export function writeQuery(data: unknown): string {
  function pairsOf(key: string, value: unknown): string[] {
    if (value === null) return []
    if (!isObject(value)) return [`${readably(key)}=${readably(String(value))}`]
    if (!Array.isArray(value)) {
      return Object.entries(value).flatMap(([name, part]) => pairsOf(key ? `${key}.${name}` : name, part))
    }
    return value.flatMap((item, index) => pairsOf(value.some(isObject) ? `${key}[${index}]` : key, item))
  }
  return `${pairsOf('', data).join('\n&')}\n`
}

/** Escapes only what would change the meaning. */
function readably(text: string): string {
  return text.replace(/[%&+=#?]|[^\S ]/g, encodeURIComponent).replaceAll(' ', '+')
}
