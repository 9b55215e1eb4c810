import { classify, isObject } from '../def/classify'
import type { Def, MemberSearch, Values } from '../def/def'
import { hasFields } from '../def/kinds'
import { concreteFor, entryDefs, itemDef } from '../def/traverse'
import type { Secret } from '../instance/secret'
import { fieldsOf } from '../kinds/object/fields'

/**
 * The declared types of a value and of the objects in it, for when an encoder hands them back in another shape.
 * A model within a model is not opened: an encoder that cuts a graph short would otherwise pay for all of it.
 */
export function declaredParts(declared: Def, value: unknown, search: MemberSearch): Map<unknown, Def> {
  const types = new Map<unknown, Def>()
  const pending: [Def | undefined, unknown, boolean][] = [[concreteFor(declared, value, search), value, false]]
  for (const [type, part, isInModel] of pending) {
    if (!type || !isObject(part) || types.has(part)) continue
    types.set(part, type)
    const def = concreteFor(type, part, search)
    const sort = classify(part)
    const add = (inner: Def | undefined, item: unknown) => pending.push([inner, item, isInModel || sort === 'model'])
    if (!def || (isInModel && sort === 'model')) continue
    if (hasFields(def)) for (const field of fieldsOf(def).stored) add(field.def, (part as Values)[field.name])
    else if (def.kind === 'secret') add(def.content, sort === 'secret' && (part as Secret<unknown>).reveal())
    else if (sort === 'array' || sort === 'set')
      Array.from(part as unknown[], (item, index) => add(itemDef(def, index), item))
    else if (entryDefs(def).value) {
      for (const [key, item] of sort === 'map' ? (part as Map<unknown, unknown>) : Object.entries(part)) {
        add(entryDefs(def).key, key)
        add(entryDefs(def).value, item)
      }
    }
  }
  return types
}
