import { isObject } from '../def/classify'
import type { Def, Values } from '../def/def'
import { memoize } from '../def/memoize'
import { hasFields, reaches } from '../def/traverse'
import type { NumberSource, State } from './state'
import { twinsOf } from './twins'

// A double keeps any 15 digits, unless an exponent takes them out of its range.
const LONG = /[\d.]{16}|e[+-]?0*[1-9]\d\d/i

/** Whether some part of a type can make use of more digits than a double holds. */
export const readsDigits: (def: Def) => boolean = /* @__PURE__ */ memoize((start: Def) =>
  reaches(start, (def) =>
    Boolean(
      hasFields(def)
        ? def.config.coerceNumbersToString
        : def.kind === 'string'
          ? def.coercesNumbers
          : def.kind === 'bigint' || def.kind === 'custom',
    ),
  ),
)

/** The source text of an input that is a long JSON number. It is '' where that cannot be told. */
export function digitsOf(input: unknown, state: State): string | undefined {
  return typeof input === 'number' ? state.numbers?.digitsOf(input) : undefined
}

/** The index after the string that starts at a quote. It is 0 for a string that never ends. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); ; end = text.indexOf('"', end + 1)) {
    let backslashes = 0
    while (text.charCodeAt(end - 1 - backslashes) === 92) backslashes++
    if (backslashes % 2 === 0) return end + 1
  }
}

/** Valid JSON with each long number put in quotes. */
function quoteLongNumbers(text: string): string {
  const token = /"|-?\d[\d.eE+-]*/g
  let quoted = ''
  let copied = 0
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '"') token.lastIndex = endOfString(text, match.index)
    else if (LONG.test(match[0])) {
      quoted += `${text.slice(copied, match.index)}"${match[0]}"`
      copied = token.lastIndex
    }
  }
  return quoted + text.slice(copied)
}

/**
 * The digits that `JSON.parse` dropped in making a tree, if it dropped any. They come from a twin of the tree that has
 * text in place of its long numbers, since not every platform shows a reviver the source.
 */
export function longNumbersIn(text: string, tree: unknown): NumberSource | undefined {
  const quoted = LONG.test(text) ? quoteLongNumbers(text) : text
  if (quoted.length === text.length) return undefined
  let twin: unknown = JSON.parse(quoted)
  const twins = twinsOf(tree, twin)
  const byValue = sourcesByValue(twins)
  return {
    visit(holder, key) {
      twin = twins.get(holder)?.[key]
    },
    forget(part) {
      if (isObject(part)) twin = undefined
      const parts = [part as object]
      for (const holder of parts) if (twins.delete(holder)) for (const item of Object.values(holder)) parts.push(item)
    },
    digitsOf(value) {
      const source = !isObject(twin) && Number(twin ?? NaN) === value ? twin : byValue.get(value)
      return typeof source === 'string' ? source : undefined
    },
  }
}

/** For numbers that a hook has moved. Where two texts round to one double, its digits cannot be told, and are ''. */
function sourcesByValue(twins: ReadonlyMap<object, Values>): Map<number, unknown> {
  const sources = new Map<number, unknown>()
  for (const [holder, twin] of twins) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'number')
        sources.set(value, (sources.get(value) ?? twin[key]) === twin[key] ? twin[key] : '')
    }
  }
  return sources
}
