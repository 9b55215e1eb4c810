import { NO_OPTIONS, ownOptions } from '../../declare/arguments'
import { defOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import type { ArrayDef, Def, HasDef } from '../../def/def'
import type { ArrayOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import type { Mode } from '../../engine/mode'
import { type Parse, type Parser, parserFor } from '../../engine/parser'
import { need, parts } from '../../engine/parts'
import { FAIL, report, scratchOf } from '../../engine/state'
import { fault } from '../../issues/issue'
import type { ArrayOf } from '../../typing/kinds'
import type { AnyType } from '../../typing/type'
import { checkLength } from '../scalars/length'
import { itemsOf, itemsParser } from './items'

/** An array comes as one, or when lax as a Set. */
function arrayParser(def: ArrayDef, mode: Mode): Parser {
  const options: ArrayOptions = mode.isUnchecked ? NO_OPTIONS : def.options
  const parseItems = itemsParser(def.item, mode)

  const parse: Parse = (input, state, depth) => {
    if (options === NO_OPTIONS && Array.isArray(input)) return parseItems(input, state, depth)
    const items = itemsOf(input, mode, state)
    if (!items) return report(state, fault('list_type', 'Expected an array'), input, def)
    // As in pydantic, too many items are refused unread, and too few only once they are valid.
    const wrongLength = checkLength(items.length, options, 'List')
    const output = wrongLength?.code === 'too_long' ? [] : parseItems(items, state, depth)
    return wrongLength && output !== FAIL ? report(state, wrongLength, input, def) : output
  }
  const compiler = mode.isCompiled ? parts.compiler : undefined
  const list = compiler?.generateItems(parserFor(def.item, mode), parse, options.minLength, options.maxLength) ?? parse
  return { parse: options.unique ? refusingDuplicates(def, list) : list }
}

function refusingDuplicates(def: ArrayDef, parse: Parse): Parse {
  const duplicateFinder = need('unique')
  return (input, state, depth) => {
    const output = parse(input, state, depth)
    const index = output === FAIL ? -1 : (output as unknown[]).findIndex(duplicateFinder(def.item, scratchOf(state)))
    if (index === -1) return output
    return report(
      state,
      fault('unique_items', `Expected unique items, but item ${index} repeats an earlier one`, { index }),
      input,
      def,
    )
  }
}

/** The def of `t.array`. */
export function arrayDef(item: HasDef, options?: ArrayOptions): Def {
  return { kind: 'array', item: defOf(item), options: ownOptions(options), [PARSER]: arrayParser }
}

/**
 * An array of items of one type.
 *
 * @example
 * t.array(t.string(), { minLength: 1, unique: true })
 */
export function array<Item extends AnyType>(item: Item, options?: ArrayOptions): ArrayOf<Item> {
  return typeFor(arrayDef(item, options))
}
