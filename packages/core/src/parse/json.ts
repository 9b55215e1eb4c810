import type { JsonDef } from '../def/def'
import { withDelegates } from '../def/traverse'
import { fault } from '../errors/issue'
import { longNumbersIn, readsDigits } from './long-numbers'
import { COMPILED, FROM_CODE, FROM_JSON, INIT, type Mode, RECHECK } from './mode'
import { type Parser, parserFor } from './parser'
import { COERCED, report, reportTooDeep } from './state'

/** A field that holds JSON text. Code may also give the value itself, as it does everywhere else. */
export function jsonParser(def: JsonDef, mode: Mode): Parser {
  if (mode & RECHECK) return parserFor(def.content, mode)
  const textMode = (mode & ~(mode & FROM_CODE ? INIT : 0)) | FROM_JSON
  const takesText = (): boolean => withDelegates([def.content]).some(({ kind }) => kind === 'string')
  return {
    parse(input, state, depth) {
      if (mode & FROM_CODE && (typeof input !== 'string' || takesText()))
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
