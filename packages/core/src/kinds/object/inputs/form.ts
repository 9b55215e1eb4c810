import { isProcessEnv, setOwn, tagOf } from '../../../def/classify'
import type { Def, Primitive, Values } from '../../../def/def'
import { delegatesOf, itemDef, readersOf } from '../../../def/traverse'
import { booleanFromText } from '../../scalars/boolean-text'
import type { Layout } from '../plan'

interface Form {
  forEach(visit: (value: unknown, key: string) => void): void
}

/** Whether an input is a `URLSearchParams` or a `FormData`. */
export function isForm(input: unknown): input is Form {
  const tag = tagOf(input)
  return tag === '[object URLSearchParams]' || tag === '[object FormData]'
}

/** Whether a value is what a browser sends for a file input that was left empty. */
export function isEmptyFile(value: unknown): boolean {
  if (tagOf(value) !== '[object File]') return false
  const { name, size } = Object(value)
  return name === '' && size === 0
}

/** The one of some values that a text stands for, such as `1` for `'1'` and `true` for `'on'`. Else it is the input. */
export function choiceFromText(values: readonly Primitive[], input: unknown): unknown {
  if (typeof input !== 'string' || values.includes(input)) return input
  const word = booleanFromText(input)
  return values.find((value) => (typeof value === 'number' ? `${value}` === input : value === word)) ?? input
}

/** A value from a source that holds only text. Where its type takes nothing but literals, it is read as one. */
export function withLiterals(type: Def | undefined, value: unknown): unknown {
  const readers = type ? readersOf(type) : []
  // A hook is written for the text.
  if (readers.some(({ kind }) => kind === 'before')) return value
  const ends = readers.filter((def) => def.kind !== 'secret' && def.kind !== 'null' && delegatesOf(def).length === 0)
  if (Array.isArray(value)) {
    return ends.length === 1 ? value.map((item, index) => withLiterals(itemDef(ends[0], index), item)) : value
  }
  if (!ends.every((def) => 'values' in def)) return value
  return choiceFromText(
    ends.flatMap((def) => (def.kind === 'literal' ? def.values : def.values.filter((one) => one === value))),
    value,
  )
}

/**
 * A form as a plain object. A key whose type is a list gets an array, even of one value. So does any key that is
 * repeated, which a scalar then refuses: picking one of the values would lose the others without a word.
 */
export function readForm(
  form: Form,
  typeOfKey: (key: string) => Def | undefined,
  dropsEmpty: boolean,
  keepsText?: boolean,
): Values {
  const grouped = new Map<string, unknown[]>()
  form.forEach((value, key) => {
    if (!grouped.has(key)) grouped.set(key, [])
    if (!(dropsEmpty && value === '') && !isEmptyFile(value)) grouped.get(key)?.push(value)
  })
  const result: Values = {}
  for (const [key, values] of grouped) {
    const type = typeOfKey(key)
    const isList = values.length > 1 || (type && readersOf(type).some((def) => itemDef(def, 0)))
    const value = isList ? values : values[0]
    if (values.length > 0) setOwn(result, key, keepsText ? value : withLiterals(type, value))
  }
  return result
}

/** A form or `process.env` as a model's input. It is undefined for any other object. */
export function readText({ def, slots, mode }: Layout, input: object, keepsText: boolean): Values | undefined {
  const typeOfKey = (key: string): Def | undefined => slots.find((slot) => slot.keys.includes(key))?.field.def
  const dropsEmpty = Boolean(mode.emptyAsAbsent || def.config.emptyAsAbsent)
  if (isForm(input)) return readForm(input, typeOfKey, dropsEmpty, keepsText)
  if (!isProcessEnv(input) || keepsText) return undefined
  return Object.fromEntries(Object.entries(input).map(([key, text]) => [key, withLiterals(typeOfKey(key), text)]))
}
