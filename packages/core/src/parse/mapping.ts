import { classify, isPlain, setOwn } from '../def/classify'
import type { Def, MapDef, RecordDef, Values } from '../def/def'
import { unwrap } from '../def/traverse'
import { fault, pathKey } from '../errors/issue'
import { holdsSecrets } from '../fields/redact'
import { checkLength } from '../rules/length'
import { duplicateFinder } from '../values/equals'
import { isForm, readForm } from './form'
import { EMPTY_AS_ABSENT, keyMode, type Mode, strictnessOf, UNCHECKED } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { COERCED, FAIL, locate, report, reportTooDeep } from './state'

/** A record or a map. Each comes as a plain object, a Map or a form; a strict parse takes only its own sort. */
export function mappingParser(def: RecordDef | MapDef, mode: Mode): Parser {
  const isRecord = def.kind === 'record'
  const strictness = strictnessOf(mode)
  const parseMapKey = def.key ? parserFor(def.key, mode).parse : textKey
  const parseObjectKey = def.key ? objectKeyParser(def.key, mode) : textKey
  const parseValue = parserFor(def.value, mode).parse

  function sourceOf(input: unknown): Values | Map<unknown, unknown> | undefined {
    if (isPlain(input)) return isRecord || strictness !== 'strict' ? input : undefined
    if (classify(input) === 'map')
      return !isRecord || strictness === 'lax' ? (input as Map<unknown, unknown>) : undefined
    return isForm(input) ? readForm(input, () => def.value, Boolean(mode & EMPTY_AS_ABSENT)) : undefined
  }

  const parse: Parse = (input, state, depth) => {
    const source = sourceOf(input)
    if (!source)
      return report(
        state,
        fault('dict_type', isRecord || strictness !== 'strict' ? 'Expected an object' : 'Expected a Map'),
        input,
        def,
      )
    if (depth >= state.maxDepth) return reportTooDeep(state)
    const fromObject = isPlain(source)
    if (fromObject !== isRecord) state.coercion |= COERCED

    const start = state.issues.length
    let from = start
    const output: Values | Map<unknown, unknown> = isRecord ? {} : new Map()
    // Two keys can only become one through a key type that converts them.
    const isDuplicate = def.key && duplicateFinder(def.key)
    const parseKey = fromObject ? parseObjectKey : parseMapKey
    const keys = fromObject ? Object.keys(source) : [...source.keys()]
    for (let index = 0; index < keys.length; index++) {
      const given = keys[index]
      let key = parseKey(given, state, depth + 1)
      if (key !== FAIL && isDuplicate?.(key)) {
        key = report(state, fault('duplicate_key', 'The key means the same as an earlier one'), given, def.key)
      }
      if (fromObject) state.numbers?.visit(source, given as string)
      const value = parseValue(fromObject ? source[given as string] : source.get(given), state, depth + 1)
      if (key === FAIL || value === FAIL)
        from = locate(state, from, def.key && holdsSecrets(def.key) ? index : pathKey(given, index))
      else if (output instanceof Map) output.set(key, value)
      else setOwn(output, String(key), value)
      if (from < 0) break
    }
    if (from !== start) return FAIL
    const wrongLength = mode & UNCHECKED ? undefined : checkLength(keys.length, def.options, 'item')
    return wrongLength ? report(state, wrongLength, input, def) : output
  }
  return { parse }
}

/** An object's keys are text. A literal converts nothing itself, so `1` and `true` are found by how they are written. */
function objectKeyParser(key: Def, mode: Mode): Parse {
  const { parse } = parserFor(key, keyMode(mode))
  const bare = unwrap(key)
  if (bare.kind !== 'literal') return parse
  const byText = new Map<unknown, unknown>(bare.values.map((value) => [String(value), value]))
  return (text, state, depth) => parse(byText.has(text) ? byText.get(text) : text, state, depth)
}

const textKey: Parse = (key, state) =>
  typeof key === 'string' ? key : report(state, fault('string_type', 'Expected a string as the key'), key)
