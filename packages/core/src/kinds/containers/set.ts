import { ownOptions } from '../../declare/arguments'
import { defOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import { classify } from '../../def/classify'
import type { Def, HasDef, SetDef } from '../../def/def'
import type { LengthOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import { type Mode, strictnessOf } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { COERCED, FAIL, report, scratchOf } from '../../engine/state'
import { duplicateFinder } from '../../instance/equals'
import { fault } from '../../issues/issue'
import type { SetOf } from '../../typing/kinds'
import type { AnyType } from '../../typing/type'
import { checkLength } from '../scalars/length'
import { itemsParser } from './items'

/** A set comes as a Set or an array. Items that are `equals` count once. */
function setParser(def: SetDef, mode: Mode): Parser {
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
      if (items === FAIL || mode.isUnchecked) return items === FAIL ? FAIL : new Set(items)
      const isDuplicate = duplicateFinder(def.item, scratchOf(state))
      const output = new Set(items.filter((item) => !isDuplicate(item)))
      const wrongLength = checkLength(output.size, def.options, 'Set')
      return wrongLength ? report(state, wrongLength, input, def) : output
    },
  }
}

/** The def of `t.set`. */
export function setDef(item: HasDef, options?: LengthOptions): Def {
  return { kind: 'set', item: defOf(item), options: ownOptions(options), [PARSER]: setParser }
}

/**
 * A Set, also from an array. Items that are `equals` count once.
 *
 * @example
 * t.set(t.string(), { maxLength: 5 })
 */
export function set<Item extends AnyType>(item: Item, options?: LengthOptions): SetOf<Item> {
  return typeFor(setDef(item, options))
}
