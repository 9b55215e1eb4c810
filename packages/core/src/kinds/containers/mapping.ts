import { ownOptions } from '../../declare/arguments'
import { defOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import { classify, isPlain, setOwn } from '../../def/classify'
import type { Def, HasDef, MapDef, RecordDef, Values } from '../../def/def'
import type { LengthOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import { type Mode, strictnessOf } from '../../engine/mode'
import { type Parse, type Parser, parserFor } from '../../engine/parser'
import { parts } from '../../engine/parts'
import { COERCED, FAIL, locate, report, reportTooDeep } from '../../engine/state'
import { duplicateFinder } from '../../instance/equals'
import { CallbackFault, type Fault, fault, pathKey } from '../../issues/issue'
import { pydanticNoteOf, withPydanticNote } from '../../issues/pydantic-note'
import { holdsSecrets } from '../../issues/redact'
import type { Infer } from '../../typing/infer'
import type { MapOf, RecordOf } from '../../typing/kinds'
import type { AnyType, KeyType, Type } from '../../typing/type'
import { isForm, readForm } from '../object/inputs/form'
import { checkLength } from '../scalars/length'
import { objectKeyParser } from './keys'

/** A record or a map. Each comes as a plain object, a Map or a form; a strict parse takes only its own sort. */
function mappingParser(def: RecordDef | MapDef, mode: Mode, finderFor: typeof duplicateFinder): Parser {
  const isRecord = def.kind === 'record'
  const strictness = strictnessOf(mode)
  const parseMapKey = def.key ? parserFor(def.key, mode).parse : textKey
  const parseObjectKey = def.key ? objectKeyParser(def.key, mode) : textKey
  const parseValue = parserFor(def.value, mode).parse

  const stepTo = (key: unknown, index: number): string | number =>
    def.key && holdsSecrets(def.key) ? index : pathKey(key, index)

  function sourceOf(input: unknown): Values | Map<unknown, unknown> | undefined {
    if (isPlain(input)) return isRecord || strictness !== 'strict' ? input : undefined
    if (classify(input) === 'map')
      return !isRecord || strictness === 'lax' ? (input as Map<unknown, unknown>) : undefined
    return isForm(input) ? readForm(input, () => def.value, Boolean(mode.emptyAsAbsent), mode.isStrict) : undefined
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
    const isDuplicate = def.key && finderFor(def.key)
    const parseKey = fromObject ? parseObjectKey : parseMapKey
    const keys = fromObject ? Object.keys(source) : [...source.keys()]
    for (let index = 0; index < keys.length; index++) {
      const given = keys[index]
      state.waiting?.visit(stepTo(given, index))
      let key = parseKey(given, state, depth + 1)
      if (key === FAIL) for (const draft of state.issues.slice(from)) draft.fault = ofKey(draft.fault)
      if (key !== FAIL && isDuplicate?.(key)) {
        key = report(state, fault('duplicate_key', 'The key means the same as an earlier one'), given, def.key)
      }
      if (fromObject) state.numbers?.visit(source, given as string)
      state.waiting?.visit(stepTo(given, index))
      const value = parseValue(fromObject ? source[given as string] : source.get(given), state, depth + 1)
      if (key === FAIL || value === FAIL) from = locate(state, from, stepTo(given, index))
      else if (output instanceof Map) output.set(key, value)
      else setOwn(output, String(key), value)
      if (from < 0) break
    }
    if (from !== start) return FAIL
    const wrongLength = mode.isUnchecked ? undefined : checkLength(keys.length, def.options, 'Dictionary')
    return wrongLength ? report(state, wrongLength, input, def) : output
  }
  return { parse }
}

function recordParser(def: RecordDef, mode: Mode): Parser {
  return mappingParser(def, mode, recordKeyFinder)
}

function mapParser(def: MapDef, mode: Mode): Parser {
  return mappingParser(def, mode, duplicateFinder)
}

/** An object holds its keys as text, so `1` and `'1'` are one key. Only a custom type makes other texts equal. */
function recordKeyFinder(def: Def | undefined): (key: unknown) => boolean {
  const isEqual = parts.unique?.(def)
  const texts = new Set<string>()
  return (key) => isEqual?.(key) || (!isPlain(key) && texts.size === texts.add(String(key)).size)
}

/** The same fault, which pydantic places at `[key]` to tell it from one of the entry's value. */
function ofKey({ code, message, params = {} }: Fault): Fault {
  const noted = withPydanticNote({ ...params }, (input) => ({ ...pydanticNoteOf(params, input), step: '[key]' }))
  return new CallbackFault(code, message, noted)
}

const textKey: Parse = (key, state) =>
  typeof key === 'string' ? key : report(state, fault('string_type', 'Expected a string as the key'), key)

/** The def of `t.record`. */
export function recordDef(value: HasDef, options?: LengthOptions & { readonly key?: HasDef | undefined }): Def {
  const { key, ...lengths } = ownOptions(options)
  return {
    kind: 'record',
    key: key && defOf(key),
    value: defOf(value),
    options: ownOptions(lengths),
    [PARSER]: recordParser,
  }
}

/**
 * A plain object with any keys, or those that `key` takes, and values of one type.
 *
 * @example
 * t.record(t.int(), { key: t.uuid() })
 */
export function record<Value extends AnyType, Key extends KeyType = Type<string>>(
  value: Value,
  options?: LengthOptions & { readonly key?: Key | undefined },
): RecordOf<Value, Infer<Key>> {
  return typeFor(recordDef(value, options))
}

/** The def of `t.map`. */
export function mapDef(key: HasDef, value: HasDef, options?: LengthOptions): Def {
  return {
    kind: 'map',
    key: defOf(key),
    value: defOf(value),
    options: ownOptions(options),
    [PARSER]: mapParser,
  }
}

/**
 * A Map, also from a plain object.
 *
 * @example
 * t.map(t.int(), t.string())
 */
export function map<Key extends AnyType, Value extends AnyType>(
  key: Key,
  value: Value,
  options?: LengthOptions,
): MapOf<Key, Value> {
  return typeFor(mapDef(key, value, options))
}
