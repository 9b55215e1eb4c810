import { concreteFor, type Def, type FieldedDef, fieldsOf, typeFor, unwrap } from '@modelcast/core/kit'
import { type AnyType, type Secret, toJsonValue } from 'modelcast'

/**
 * The JSON that a type reads a value from. It is not what `toJson` writes, which leaves out excluded fields, masks
 * secrets, adds computed fields, and uses encoders and output aliases.
 */
export function inputForm(declared: Def, value: unknown): unknown {
  if (value === null || value === undefined) return value
  const bare = unwrap(declared)
  if (bare.kind === 'json') return JSON.stringify(inputForm(bare.content, value))
  const def = concreteFor(bare, value)
  switch (def?.kind) {
    case 'model':
    case 'object':
      return fieldsForm(def, value as Record<string, unknown>)
    case 'array':
    case 'set':
      return Array.from(value as Iterable<unknown>, (item) => inputForm(def.item, item))
    case 'tuple':
      return (value as unknown[]).map((item, index) => inputForm((def.items[index] ?? def.rest) as Def, item))
    case 'record':
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inputForm(def.value, item)]))
    case 'map':
      return Object.fromEntries(
        Array.from(value as Map<unknown, unknown>, ([key, item]) => [
          inputForm(def.key, key),
          inputForm(def.value, item),
        ]),
      )
    case 'secret':
      return inputForm(def.content, (value as Secret<unknown>).reveal())
    default:
      return toJsonValue(value, def && { type: typeFor(def) as AnyType })
  }
}

function fieldsForm(def: FieldedDef, values: Record<string, unknown>): unknown {
  const entries = fieldsOf(def).stored.map((field) => [field.inputKeys[0], inputForm(field.def, values[field.name])])
  return def.kind === 'model' && def.root ? entries[0]?.[1] : Object.fromEntries(entries)
}
