import { classify } from '../../def/classify'
import type { Def } from '../../def/def'
import { type Guard, passes } from '../../engine/guard'
import { type Mode, withSetting } from '../../engine/mode'
import { type Parse, parserFor } from '../../engine/parser'
import { parts } from '../../engine/parts'
import { COERCED, FAIL, locate, reportTooDeep, type State } from '../../engine/state'

/** Parses each item of an array into a new one. */
export type ParseItems = (items: readonly unknown[], state: State, depth: number) => unknown[] | typeof FAIL

// An array this long repays generating code within its own parse.
const LONG = 500

/** The items of an input that can stand for a list: an array, or when lax a Set. */
export function itemsOf(input: unknown, mode: Mode, state: State): readonly unknown[] | undefined {
  if (Array.isArray(input)) return input
  if (mode.isStrict || classify(input) !== 'set') return undefined
  state.coercion |= COERCED
  return [...(input as Set<unknown>)]
}

/** The loop over items of one type. */
export function itemsParser(itemDef: Def, mode: Mode): ParseItems {
  const { parse, guard } = parserFor(itemDef, mode)
  const parserAt = (): Parse => parse
  let compiled: Parse | false | undefined
  return (items, state, depth) => {
    if (items.length >= LONG && !state.numbers && !state.waiting && parts.compiler?.shouldCompile(Infinity)) {
      compiled ??=
        parts.compiler.generateItems(parserFor(itemDef, withSetting(mode, 'isCompiled', true)), () => FAIL) ?? false
      if (compiled && depth < state.maxDepth) return compiled(items, state, depth) as unknown[] | typeof FAIL
    }
    return parseItems(items, parserAt, state, depth, guard)
  }
}

/** The loop as a closure, with a parser for each index. A `guard` holds for all of them. */
export function parseItems(
  items: readonly unknown[],
  parserAt: (index: number) => Parse,
  state: State,
  depth: number,
  guard?: Guard,
): unknown[] | typeof FAIL {
  if (depth >= state.maxDepth) return reportTooDeep(state)
  const start = state.issues.length
  let from = start
  const output: unknown[] = new Array(items.length)
  for (let index = 0; index < output.length; index++) {
    const item = items[index]
    if (guard !== undefined && passes(guard, item)) {
      output[index] = item
      continue
    }
    state.numbers?.visit(items, index)
    state.waiting?.visit(index)
    const value = parserAt(index)(item, state, depth + 1)
    if (value !== FAIL) output[index] = value
    else from = locate(state, from, index)
    if (from < 0) break
  }
  return from === start ? output : FAIL
}
