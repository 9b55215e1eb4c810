import { classify, isPlain, setOwn } from '../../../def/classify'
import type { Def, UnionDef, Values } from '../../../def/def'
import { TAGS_OF } from '../../../def/symbols'
import { entryDefs, itemDef } from '../../../def/traverse'
import type { Mode } from '../../../engine/mode'
import type { Parse, Parser } from '../../../engine/parser'
import { type Draft, FAIL } from '../../../engine/state'
import { missingReporter } from '../../../issues/messages'
import { FOREIGN, WRAPPED } from '../../union/fit'
import type { Tags } from '../../union/tags'
import { controlReader } from './blank'
import { choiceFromText } from './form'
import { isIndex } from './nest'
import { isList } from './shape'

/** A type's parser, made to take what a query or a form has for that type. Most types need nothing. */
export function forTextSource(def: Def, mode: Mode, parser: Parser): Parser {
  const { parse } = parser
  if (isList(def)) return { parse: listParser(def, mode, parse) }
  const adjust = adjusterOf(def, mode)
  if (!adjust) return parser
  const adjusted: Parse = (input, state, depth) => {
    const value = adjust(input)
    if (value !== input && def.kind === 'literal') state.coercion |= FOREIGN
    return parse(value, state, depth)
  }
  return { ...parser, parse: adjusted, inline: undefined }
}

function adjusterOf(def: Def, mode: Mode): ((input: unknown) => unknown) | undefined {
  if (def.kind === 'literal') return mode.isStrict ? undefined : (input) => choiceFromText(def.values, input)
  if (def.kind === 'union' && def.options.discriminator !== undefined) return (input) => withTag(def, mode, input)
  if (mode.source !== 'form') return undefined
  const { value } = entryDefs(def)
  const read = value && controlReader(value)
  return (
    read &&
    ((input) => {
      if (!isPlain(input)) return input
      const entries = Object.entries(input).map(([key, entry]) => [key, read(entry)])
      return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined))
    })
  )
}

/** An object whose tag is read from text. A form's blank tag is absent. */
function withTag(def: UnionDef, mode: Mode, input: unknown): unknown {
  if (!isPlain(input)) return input
  const { name, fields, members } = def[TAGS_OF](def) as Tags
  const key = (mode.byName ? [name] : fields.flatMap((field) => field.inputKeys)).find((key) =>
    Object.hasOwn(input, key),
  )
  if (key === undefined || members.has(input[key] as string)) return input
  const copy = { ...input }
  const isBlank = mode.source === 'form' && (input[key] ?? '') === ''
  setOwn(copy, key, isBlank ? undefined : mode.isStrict ? input[key] : choiceFromText([...members.keys()], input[key]))
  return copy
}

/** A list also comes as one value, or as an object of indexes. They are positions in a tuple, and otherwise only order. */
function listParser(def: Def, mode: Mode, parse: Parse): Parse {
  const fixed = def.kind === 'tuple' ? def.items : []
  const readerOf = (item: Def | undefined): ((value: unknown) => unknown) =>
    item && mode.source === 'form'
      ? controlReader(item)
      : (value) => (value === '' && mode.emptyAsAbsent ? undefined : value)
  const readFixed = fixed.map(readerOf)
  const readRest = readerOf(itemDef(def, Infinity))

  return (input, state, depth) => {
    if (input === undefined || input === null || classify(input) === 'set') return parse(input, state, depth)
    const keys = isPlain(input) ? Object.keys(input) : undefined
    if (keys && !keys.every(isIndex)) return parse(input, state, depth)
    if (!keys && !Array.isArray(input)) state.coercion |= WRAPPED
    const given = (keys || Array.isArray(input) ? input : [input]) as Values & unknown[]

    const items: unknown[] = []
    const sent: number[] = []
    for (const index of keys ? keys.map(Number).sort((a, b) => a - b) : given.keys()) {
      const item = (readFixed[index] ?? readRest)(given[index])
      if (item === undefined) continue
      const position = index < fixed.length ? index : Math.max(items.length, fixed.length)
      items[position] = item
      sent[position] = index
    }
    const { issues } = state
    const start = issues.length
    const output = parse(items, state, depth)
    if (mode.waiting === 'collect') state.waiting?.renumber(sent)
    for (let at = start; output === FAIL && at < issues.length; at++) {
      const draft = issues[at] as Draft
      const position = draft.path?.key
      if (typeof position !== 'number') continue
      if (position in sent) draft.path = { key: sent[position] as number, next: draft.path?.next }
      else if (position < items.length) {
        // A position of a tuple that was skipped.
        missingReporter(fixed[position] as Def)(undefined, state, depth)
        issues[at] = { ...(issues.pop() as Draft), path: draft.path }
      }
    }
    return output
  }
}
