import { concreteFor, type Def, type FieldedDef, fieldsOf, typeFor, unwrap } from '@modelcast/core/kit'
import { type AnyType, type Secret, toJsonValue } from 'modelcast'

/** Gives a value for a required `initOnly` field, which no instance keeps. */
type MakeUp = (type: AnyType) => unknown

/**
 * The JSON that a type reads a value from. It is not what `toJson` writes, which leaves out excluded fields, masks
 * secrets, adds computed fields, and uses encoders and output aliases.
 */
export function inputForm(declared: Def, value: unknown, makeUp: MakeUp): unknown {
  if (value === null || value === undefined) return value
  const form = (def: Def, part: unknown): unknown => inputForm(def, part, makeUp)
  const bare = unwrap(declared)
  if (bare.kind === 'json') return JSON.stringify(form(bare.content, value))
  const def = concreteFor(bare, value)
  switch (def?.kind) {
    case 'model':
    case 'object':
      return fieldsForm(def, value as Record<string, unknown>, makeUp)
    case 'array':
    case 'set':
      return Array.from(value as Iterable<unknown>, (item) => form(def.item, item))
    case 'tuple':
      return (value as unknown[]).map((item, index) => form((def.items[index] ?? def.rest) as Def, item))
    case 'record':
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, form(def.value, item)]))
    case 'map':
      return Object.fromEntries(
        Array.from(value as Map<unknown, unknown>, ([key, item]) => [form(def.key, key), form(def.value, item)]),
      )
    case 'secret':
      return form(def.content, (value as Secret<unknown>).reveal())
    default:
      return toJsonValue(value, def && { type: typeFor(def) as AnyType })
  }
}

function fieldsForm(def: FieldedDef, values: Record<string, unknown>, makeUp: MakeUp): unknown {
  const { parsed, stored } = fieldsOf(def)
  const entries = parsed
    .filter((field) => stored.includes(field) || field.presence === 'required')
    .map((field) => {
      const value = stored.includes(field) ? values[field.name] : makeUp(typeFor(field.def) as AnyType)
      return [field.inputKeys[0], inputForm(field.def, value, makeUp)]
    })
  return def.kind === 'model' && def.root ? entries[0]?.[1] : Object.fromEntries(entries)
}
