import { classify } from '../def/classify'
import type { SetDef } from '../def/def'
import { fault } from '../errors/issue'
import { checkLength } from '../rules/length'
import { duplicateFinder } from '../values/equals'
import { itemsParser } from './items'
import { type Mode, strictnessOf, UNCHECKED } from './mode'
import type { Parser } from './parser'
import { COERCED, FAIL, report, scratchOf } from './state'

/** A set comes as a Set or an array. Items that are `equals` count once. */
export function setParser(def: SetDef, mode: Mode): Parser {
  const parseItems = itemsParser(def.item, mode)
  const takesArrays = strictnessOf(mode) !== 'strict'
  return {
    parse(input, state, depth) {
      const isSet = classify(input) === 'set'
      if (!isSet && !(takesArrays && Array.isArray(input))) {
        return report(
          state,
          fault('set_type', takesArrays ? 'Expected an array or a Set' : 'Expected a Set'),
          input,
          def,
        )
      }
      if (!isSet) state.coercion |= COERCED
      const items = parseItems(isSet ? [...(input as Set<unknown>)] : (input as unknown[]), state, depth)
      if (items === FAIL || mode & UNCHECKED) return items === FAIL ? FAIL : new Set(items)
      const isDuplicate = duplicateFinder(def.item, scratchOf(state))
      const output = new Set(items.filter((item) => !isDuplicate(item)))
      const wrongLength = checkLength(output.size, def.options, 'item')
      return wrongLength ? report(state, wrongLength, input, def) : output
    },
  }
}
