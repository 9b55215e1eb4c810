import { setOwn } from '../def/classify'
import type { FieldedDef, Values } from '../def/def'
import { fieldsOf } from '../kinds/object/fields'

/** What was written for a model, with each dotted key turned into nested objects. */
export function nestValues(def: FieldedDef, flat: Values): Values {
  const result: Values = {}
  for (const [key, value] of Object.entries(flat)) {
    const path = fieldsOf(def).nested.find(({ outputKey }) => outputKey === key)?.path ?? [key]
    let holder = result
    for (const step of path.slice(0, -1)) {
      if (!Object.hasOwn(holder, step)) setOwn(holder, step, {})
      holder = holder[step] as Values
    }
    setOwn(holder, path.at(-1) as string, value)
  }
  return result
}
