import { setOwn, tagOf } from '../../../def/classify'
import type { Def, Values } from '../../../def/def'
import { itemDef, readersOf } from '../../../def/traverse'

interface Form {
  forEach(visit: (value: unknown, key: string) => void): void
}

/** Whether an input is a `URLSearchParams` or a `FormData`. */
export function isForm(input: unknown): input is Form {
  const tag = tagOf(input)
  return tag === '[object URLSearchParams]' || tag === '[object FormData]'
}

/**
 * A form as a plain object. A key whose type is a list gets an array, even of one value. So does any key that is
 * repeated, which a scalar then refuses: picking one of the values would lose the others without a word.
 */
export function readForm(form: Form, typeOfKey: (key: string) => Def | undefined, dropsEmpty: boolean): Values {
  const grouped = new Map<string, unknown[]>()
  form.forEach((value, key) => {
    if (!grouped.has(key)) grouped.set(key, [])
    if (!(dropsEmpty && value === '')) grouped.get(key)?.push(value)
  })
  const result: Values = {}
  for (const [key, values] of grouped) {
    const type = typeOfKey(key)
    const isList = values.length > 1 || (type && readersOf(type).some((def) => itemDef(def, 0)))
    if (values.length > 0) setOwn(result, key, isList ? values : values[0])
  }
  return result
}
