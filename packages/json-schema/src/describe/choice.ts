import type { Primitive } from '@modelcast/core/kit'
import { anyOf, type JsonSchema } from '../schema'

/** The schema of a literal or an enum. Each JSON type has its own branch, as several dialects need one `type`. */
export function choiceSchema(values: readonly Primitive[], names?: readonly string[]): JsonSchema {
  const numberType = values.every((value) => typeof value !== 'number' || Number.isInteger(value))
    ? 'integer'
    : 'number'
  const typeOf = (value: Primitive): string =>
    value === null ? 'null' : typeof value === 'number' ? numberType : typeof value
  const branches = [...new Set(values.map(typeOf))].map((type): JsonSchema => {
    // Two members of an enum may have one value, and `enum` may list it only once.
    const chosen = [...new Set(values.filter((value) => typeOf(value) === type))]
    if (type === 'null') return { type }
    if (names) return { type, enum: chosen, 'x-enum-varnames': chosen.map((value) => names[values.indexOf(value)]) }
    return chosen.length === 1 ? { type, const: chosen[0] } : { type, enum: chosen }
  })
  return anyOf(branches)
}

/** The same without the values, which leaves their JSON types. */
export function typesSchema(values: readonly Primitive[]): JsonSchema {
  const schema = choiceSchema(values)
  return anyOf((schema.anyOf ?? [schema]).map(({ type }) => ({ type }) as JsonSchema))
}
