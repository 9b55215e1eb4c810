import type { Def, JsonDef } from '../def/def'
import { readersOf } from '../def/traverse'
import { fault } from '../errors/issue'
import { longNumbersIn, readsDigits } from './long-numbers'
import { COMPILED, FROM_CODE, FROM_JSON, INIT, type Mode, RECHECK } from './mode'
import { type Parser, parserFor } from './parser'
import { COERCED, report, reportTooDeep } from './state'

/** Whether code may give a value of this type as a string, which then cannot be told from JSON text. */
function takesText(start: Def): boolean {
  return readersOf(start).some((def) => {
    if (def.kind === 'json') return takesText(def.content)
    if ('values' in def) return def.values.some((value) => typeof value === 'string')
    return def.kind === 'string' || def.kind === 'uuid' || def.kind === 'unknown'
  })
}

/** A field that holds JSON text. Code may also give the value itself, as it does everywhere else. */
export function jsonParser(def: JsonDef, mode: Mode): Parser {
  if (mode & RECHECK) return parserFor(def.content, mode)
  const textMode = (mode & ~(mode & FROM_CODE ? INIT : 0)) | FROM_JSON
  return {
    parse(input, state, depth) {
      if (mode & FROM_CODE && (typeof input !== 'string' || takesText(def.content)))
        return parserFor(def.content, mode).parse(input, state, depth)
      if (typeof input !== 'string') return report(state, fault('json_type', 'Expected JSON text'), input, def)
      if (depth >= state.maxDepth) return reportTooDeep(state)
      let tree: unknown
      try {
        tree = JSON.parse(input)
      } catch {
        return report(state, fault('json_invalid', 'Expected valid JSON text'), undefined)
      }
      state.coercion |= COERCED
      const outer = state.numbers
      state.numbers = readsDigits(def.content) ? longNumbersIn(input, tree) : undefined
      const value = parserFor(def.content, state.numbers ? textMode & ~COMPILED : textMode).parse(
        tree,
        state,
        depth + 1,
      )
      state.numbers = outer
      return value
    },
  }
}
