import type { ArrayDef } from '../def/def'
import { fault } from '../errors/issue'
import { checkLength } from '../rules/length'
import { duplicateFinder } from '../values/equals'
import { generateItems, itemsOf, itemsParser } from './items'
import { COMPILED, type Mode, UNCHECKED } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { FAIL, report, scratchOf } from './state'

/** An array comes as one, or when lax as a Set. */
export function arrayParser(def: ArrayDef, mode: Mode): Parser {
  const options = mode & UNCHECKED ? {} : def.options
  const parseItems = itemsParser(def.item, mode)

  const parse: Parse = (input, state, depth) => {
    const items = itemsOf(input, mode, state)
    if (!items) return report(state, fault('list_type', 'Expected an array'), input, def)
    // As in pydantic, too many items are refused unread, and too few only once they are valid.
    const wrongLength = checkLength(items.length, options, 'item')
    const output = wrongLength?.code === 'too_long' ? [] : parseItems(items, state, depth)
    return wrongLength && output !== FAIL ? report(state, wrongLength, input, def) : output
  }
  const list =
    mode & COMPILED ? generateItems(parserFor(def.item, mode), parse, options.minLength, options.maxLength) : parse
  return { parse: options.unique ? refusingDuplicates(def, list) : list }
}

function refusingDuplicates(def: ArrayDef, parse: Parse): Parse {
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
