import { type FieldedDef, fieldsOf } from '@modelcast/core/kit'
import { type JsonSchema, keywords, widened } from '../schema'
import type { Property } from './fields'

/** What holds for the objects that a model's paths lead through. */
interface Nesting {
  /** They take no other key. */
  readonly isClosed: boolean
  /** `null` stands for an absent one, as it does in an input. */
  readonly takesNull: boolean
}

/** A model's properties, with those whose alias is a path gathered into objects. */
export function nestedProperties(def: FieldedDef, properties: Property[], nesting: Nesting): Property[] {
  const pathOf = ({ keys }: Property): readonly string[] | undefined =>
    fieldsOf(def).nested.find(({ outputKey }) => outputKey === keys[0])?.path
  return gather(
    properties.map((property) => [pathOf(property) ?? [], property]),
    nesting,
  )
}

type Placed = [path: readonly string[], property: Property]

function gather(placed: readonly Placed[], nesting: Nesting): Property[] {
  return placed.flatMap(([[key, ...rest], property], index): Property[] => {
    if (key === undefined) return [property]
    if (rest.length === 0) return [{ ...property, keys: [key] }]
    if (placed.findIndex(([path]) => path[0] === key) < index) return []
    const parts = gather(
      placed.filter(([path]) => path[0] === key).map(([path, part]) => [path.slice(1), part]),
      nesting,
    )
    const required = parts.filter((part) => part.isRequired).flatMap((part) => part.keys)
    const schema: JsonSchema = keywords({
      type: 'object',
      properties: Object.fromEntries(parts.map((part) => [part.keys[0], part.schema])),
      required: required.length > 0 ? required : undefined,
      additionalProperties: nesting.isClosed ? false : undefined,
    })
    const isRequired = required.length > 0
    return [{ keys: [key], schema: nesting.takesNull && !isRequired ? widened(schema) : schema, isRequired }]
  })
}
