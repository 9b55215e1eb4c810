import { refuseOptions } from '../declare/arguments'
import { typeFor } from '../declare/methods'
import { classify, modelOf, type ValueClass } from '../def/classify'
import type { Def, ModelDef } from '../def/def'
import { PARSER } from '../def/symbols'
import { guardFor } from '../engine/guard'
import type { Mode } from '../engine/mode'
import { type Parse, type Parser, parserFor } from '../engine/parser'
import { FAIL, locate, reportTooDeep } from '../engine/state'
import { pathKey } from '../issues/issue'
import type { Scalar } from '../typing/kinds'

const HOLDERS: readonly ValueClass[] = ['model', 'plain', 'array', 'set', 'map']

/** Anything passes. Only `validate` looks inside, for models that it should check by their own class. */
function unknownParser(def: Def, mode: Mode): Parser {
  if (!mode.isRecheck || mode.isFindingMember) return { parse: (input) => input, guard: guardFor('defined') }

  const parse: Parse = (input, state, depth) => {
    const sort = classify(input)
    if (!HOLDERS.includes(sort)) return input
    if (depth >= state.maxDepth) return reportTooDeep(state)
    if (sort === 'model') {
      const own = modelOf(input as object) as ModelDef
      // A root model adds no level of its own, so one that holds itself would never reach the limit.
      return parserFor(own, mode).parse(input, state, own.root ? depth + 1 : depth)
    }
    const start = state.issues.length
    let from = start
    for (const [index, [key, item]] of entriesOf(sort, input).entries()) {
      state.waiting?.visit(pathKey(key, index))
      if (parseItem(item, state, depth + 1) === FAIL) from = locate(state, from, pathKey(key, index))
      if (from < 0) break
    }
    return from === start ? input : FAIL
  }
  const parseItem: Parse = (item, state, depth) =>
    state.waiting ? state.waiting.inside(def, () => parse(item, state, depth)) : parse(item, state, depth)
  return { parse }
}

function entriesOf(sort: ValueClass, holder: unknown): [unknown, unknown][] {
  if (sort === 'plain') return Object.entries(holder as object)
  return sort === 'map' ? [...(holder as Map<unknown, unknown>)] : [...[...(holder as unknown[])].entries()]
}

/** The def of `t.unknown`. */
export function unknownDef(options?: unknown): Def {
  refuseOptions('t.unknown', options)
  return { kind: 'unknown', [PARSER]: unknownParser }
}

/**
 * Any value, as it is.
 *
 * @example
 * t.record(t.unknown())
 */
export function unknown(): Scalar<unknown>
export function unknown(options?: unknown): Scalar<unknown> {
  return typeFor(unknownDef(options))
}
