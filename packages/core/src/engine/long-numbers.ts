import { isObject } from '../def/classify'
import type { Def, Values } from '../def/def'
import { hasFields } from '../def/kinds'
import { memoize } from '../def/memoize'
import { reaches } from '../def/traverse'
import type { NumberSource, State } from './state'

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
 * The digits that `JSON.parse` dropped in making a tree, if it dropped any. They come from a counterpart of the tree that has
 * text in place of its long numbers, since not every platform shows a reviver the source.
 */
export function longNumbersIn(text: string, tree: unknown): NumberSource | undefined {
  const quoted = LONG.test(text) ? quoteLongNumbers(text) : text
  if (quoted.length === text.length) return undefined
  let counterpart: unknown = JSON.parse(quoted)
  const counterparts = counterpartsOf(tree, counterpart)
  const byValue = sourcesByValue(counterparts)
  return {
    visit(holder, key) {
      counterpart = counterparts.get(holder)?.[key]
    },
    forget(part) {
      if (isObject(part)) counterpart = undefined
      const parts = [part as object]
      for (const holder of parts)
        if (counterparts.delete(holder)) for (const item of Object.values(holder)) parts.push(item)
    },
    digitsOf(value) {
      const source = !isObject(counterpart) && Number(counterpart ?? NaN) === value ? counterpart : byValue.get(value)
      return typeof source === 'string' ? source : undefined
    },
  }
}

/** For numbers that a hook has moved. Where two texts round to one double, its digits cannot be told, and are ''. */
function sourcesByValue(counterparts: ReadonlyMap<object, Values>): Map<number, unknown> {
  const sources = new Map<number, unknown>()
  for (const [holder, counterpart] of counterparts) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'number')
        sources.set(value, (sources.get(value) ?? counterpart[key]) === counterpart[key] ? counterpart[key] : '')
    }
  }
  return sources
}

/** For each container in a tree, and an array around the tree, what stands in the same place of a like tree. */
export function counterpartsOf(tree: unknown, counterpart: unknown): Map<object, Values> {
  const counterparts = new Map<object, Values>([[[tree], { 0: counterpart }]])
  for (const [holder, other] of counterparts) {
    for (const [key, value] of Object.entries(holder))
      if (isObject(value) && isObject(other[key])) counterparts.set(value, other[key] as Values)
  }
  return counterparts
}
