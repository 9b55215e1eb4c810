import { js } from '../codegen/code'
import { classify, modelOf } from '../def/classify'
import type { Def, ModelDef } from '../def/def'
import { type Mode, RECHECK, UNCHECKED } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { FAIL, locate, reportTooDeep } from './state'

/** Anything passes. Only `validate` looks inside, for models that it should check by their own class. */
export function unknownParser(_: Def | undefined, mode: Mode): Parser {
  if (!(mode & RECHECK) || mode & UNCHECKED)
    return { parse: (input) => input, guard: (input) => js`${input} !== undefined` }

  const parse: Parse = (input, state, depth) => {
    const sort = classify(input)
    if (sort === 'model') return parserFor(modelOf(input as object) as ModelDef, mode).parse(input, state, depth)
    if (sort !== 'plain' && sort !== 'array' && sort !== 'set' && sort !== 'map') return input
    if (depth >= state.maxDepth) return reportTooDeep(state)
    const start = state.issues.length
    let from = start
    const entries: Iterable<[unknown, unknown]> =
      sort === 'plain'
        ? Object.entries(input as object)
        : sort === 'map'
          ? (input as Map<unknown, unknown>)
          : [...(input as unknown[])].entries()
    for (const [key, item] of entries) {
      if (parse(item, state, depth + 1) === FAIL)
        from = locate(state, from, typeof key === 'number' ? key : String(key))
      if (from < 0) break
    }
    return from === start ? input : FAIL
  }
  return { parse }
}
