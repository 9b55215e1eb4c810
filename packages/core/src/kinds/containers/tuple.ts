import { checkOptions } from '../../declare/check-options'
import { defOf, defsOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import type { Def, HasDef, TupleDef } from '../../def/def'
import { PARSER } from '../../def/symbols'
import { traitsOf } from '../../def/traits'
import { commas, join, js, local } from '../../engine/code'
import { compile } from '../../engine/compile'
import type { Mode } from '../../engine/mode'
import { call, emitPart, type Parse, type Parser, parserFor, unlessGuarded } from '../../engine/parser'
import { COERCED, FAIL, report } from '../../engine/state'
import { concealingIf } from '../../issues/conceal'
import { fault } from '../../issues/issue'
import { missingReporter } from '../../issues/messages'
import { holdsSecrets, isHidden } from '../../issues/redact'
import type { TupleOf } from '../../typing/kinds'
import type { AnyType } from '../../typing/type'
import { checkLength } from '../scalars/length'
import { itemsOf, parseItems } from './items'

/** A tuple is a list with a parser for each position. Items at its end may be absent if their types allow it. */
function tupleParser(def: TupleDef, mode: Mode): Parser {
  const items = def.items.map((item) => parserFor(item, mode))
  const rest = def.rest && parserFor(def.rest, mode)
  const absent = def.items.map((item, index) =>
    traitsOf(item).presence === 'required' && !(traitsOf(item).catches && !mode.isFromCode)
      ? missingReporter(item)
      : (items[index] as Parser).parse,
  )
  const bounds = { maxLength: rest ? undefined : items.length }

  const parse: Parse = (input, state, depth) => {
    const given = itemsOf(input, mode, state)
    if (!given) return report(state, fault('tuple_type', 'Expected an array'), input, def)
    const tooLong = checkLength(given.length, bounds, 'Tuple')
    if (tooLong) return report(state, tooLong, input, def)
    state.coercion |= COERCED
    const padded = given.length < items.length ? items.map((_, index) => given[index]) : given
    const parserAt = (index: number): Parse =>
      (index < given.length ? (items[index] ?? rest)?.parse : absent[index]) as Parse
    const output = parseItems(padded, parserAt, state, depth)
    // Optional items that were left off stay off: JSON would write them as null, which they do not take.
    while (output !== FAIL && output.length > given.length && output.at(-1) === undefined) output.pop()
    return output
  }
  const fastest = (mode.isCompiled && !rest && generateTuple(items, parse, mode)) || parse
  // Only an item with parts can hold a secret.
  if ([...items, rest].every((item) => !item || item.isScalar)) return { parse: fastest }
  return { parse: concealingIf(() => holdsSecrets(def) && isHidden(def), fastest) }
}

function generateTuple(items: readonly Parser[], fallback: Parse, mode: Mode): Parse | undefined {
  const steps = items.map((item, index) => {
    const value = local(index)
    return js`  let ${value} = input[${index}];
  ${unlessGuarded(item, value, emitPart(value, call(item, value), js`${index}`))}`
  })
  return compile(
    'tuple',
    js`return function parseTuple(input, state, depth) {
  if (!Array.isArray(input) || input.length !== ${items.length} || depth >= state.maxDepth) return ${fallback}(input, state, depth);
  const next = depth + 1, start = state.issues.length;
  let from = start;${mode.inUnion ? js` state.coercion |= ${COERCED};` : js``}
${join(steps)}
  return from === start ? [${commas(items.map((_, index) => local(index)))}] : ${FAIL};
}`,
  )
}

/** The def of `t.tuple`. */
export function tupleDef(items: readonly AnyType[], options: { readonly rest?: HasDef | undefined } = {}): Def {
  checkOptions(options, { rest: 'object or function' })
  return {
    kind: 'tuple',
    items: defsOf(items, 't.tuple'),
    rest: options.rest && defOf(options.rest),
    [PARSER]: tupleParser,
  }
}

/**
 * An array with a type for each position, and perhaps one for the `rest`.
 *
 * @example
 * t.tuple([t.string()], { rest: t.int() })
 */
export function tuple<const Items extends readonly AnyType[], Rest extends AnyType = never>(
  items: Items,
  options: { readonly rest?: Rest | undefined } = {},
): TupleOf<Items, NoInfer<Rest>> {
  return typeFor(tupleDef(items, options))
}
