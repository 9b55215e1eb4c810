import { classify } from '../../def/classify'
import type { Def } from '../../def/def'
import { js } from '../../engine/code'
import { canCompile, compile } from '../../engine/compile'
import { type Mode, withSetting } from '../../engine/mode'
import { call, type Parse, type Parser, parserFor, unlessGuarded } from '../../engine/parser'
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
  const { parse } = parserFor(itemDef, mode)
  const parserAt = (): Parse => parse
  let compiled: Parse | false | undefined
  return (items, state, depth) => {
    if (items.length >= LONG && !state.numbers && !state.waiting && canCompile()) {
      compiled ??= generateItems(parserFor(itemDef, withSetting(mode, 'isCompiled', true)), () => FAIL) ?? false
      if (compiled && depth < state.maxDepth) return compiled(items, state, depth) as unknown[] | typeof FAIL
    }
    return parseItems(items, parserAt, state, depth)
  }
}

/** The loop as a closure, with a parser for each index. */
export function parseItems(
  items: readonly unknown[],
  parserAt: (index: number) => Parse,
  state: State,
  depth: number,
): unknown[] | typeof FAIL {
  if (depth >= state.maxDepth) return reportTooDeep(state)
  const start = state.issues.length
  let from = start
  const output: unknown[] = new Array(items.length)
  for (let index = 0; index < output.length; index++) {
    state.numbers?.visit(items, index)
    state.waiting?.visit(index)
    const value = parserAt(index)(items[index], state, depth + 1)
    if (value !== FAIL) output[index] = value
    else from = locate(state, from, index)
    if (from < 0) break
  }
  return from === start ? output : FAIL
}

/** The loop as generated code. Any input but an array of an allowed length goes to `fallback`. */
export function generateItems(
  item: Parser,
  fallback: Parse,
  minLength?: number,
  maxLength?: number,
): Parse | undefined {
  const value = js`value`
  return compile(
    'array',
    js`return function parseArray(input, state, depth) {
  if (!Array.isArray(input) || depth >= state.maxDepth${minLength ? js` || input.length < ${minLength}` : js``}${maxLength === undefined ? js`` : js` || input.length > ${maxLength}`}) return ${fallback}(input, state, depth);
  const next = depth + 1, start = state.issues.length, length = input.length, output = new Array(length);
  let from = start;
  for (let index = 0; index < length; index++) {
    let value = input[index];
    ${unlessGuarded(item, value, js`if ((value = ${call(item, value)}) === ${FAIL}) { if ((from = ${locate}(state, from, index)) < 0) break; continue; }`)}
    output[index] = value;
  }
  return from === start ? output : ${FAIL};
}`,
  )
}
