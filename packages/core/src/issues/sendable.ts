import { classify, isObject, setOwn } from '../def/classify'
import type { Values } from '../def/def'
import { MAX_KEY_SHOWN } from '../def/limits'
import type { Issue } from './issue'
import { cut, quote } from './quote'

// How much of an input, a cause or the params goes into an issue's JSON. Only `input` itself has all of it.
const PARTS_SENT = 200
const LEVELS_SENT = 8
const MORE = '…'

const isSmall = (value: unknown): boolean =>
  typeof value === 'string' ? value.length <= MAX_KEY_SHOWN : typeof value !== 'bigint' && !isObject(value)

function needsCutting({ input, cause, path }: Issue): boolean {
  for (let index = 0; index < path.length; index++) if (!isSmall(path[index])) return true
  return cause !== undefined || !isSmall(input)
}

/**
 * Makes sure that `JSON.stringify` can write a new issue, in bounded time. Its input is whatever was given, and so may
 * be huge, cyclic, deeper than the stack or a bigint.
 */
export function sendable(issue: Issue, mayHaveAnyParams = true): Issue {
  const isAwkward = needsCutting(issue) || (mayHaveAnyParams && !Object.values(issue.params).every(isSmall))
  return isAwkward ? Object.defineProperty(issue, 'toJSON', TO_JSON) : issue
}

const TO_JSON: PropertyDescriptor = {
  value(this: Issue): Values {
    const entries = Object.entries(this).map(([key, value]) => [
      key,
      key === 'path' ? this.path.map((step) => excerpt(step)) : excerpt(value),
    ])
    return Object.fromEntries(entries)
  },
  writable: true,
  configurable: true,
}

/** The start of what `JSON.stringify` would write for a value. */
function excerpt(given: unknown, left = { parts: PARTS_SENT }, level = 0): unknown {
  try {
    const value = typeof (given as Values)?.toJSON === 'function' ? (given as Date).toJSON() : given
    if (typeof value === 'string') return cut(value, MAX_KEY_SHOWN)
    if (typeof value === 'bigint') return quote(value)
    if (!isObject(value)) return value
    if (level === LEVELS_SENT) return MORE
    const isList = Array.isArray(value) || classify(value) === 'bytes'
    const result = (isList ? [] : {}) as Values
    for (const key of isList ? (value as unknown[]).keys() : Object.keys(value)) {
      const isLast = left.parts-- <= 0
      setOwn(result, cut(`${key}`, MAX_KEY_SHOWN), isLast ? MORE : excerpt((value as Values)[key], left, level + 1))
      if (isLast) break
    }
    return result
  } catch {
    // A getter or a `toJSON` of the input has thrown.
    return MORE
  }
}
