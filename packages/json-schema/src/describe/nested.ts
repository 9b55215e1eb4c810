import { type FieldedDef, fieldsOf } from '@modelcast/core/kit'
import { type JsonSchema, keywords } from '../schema'
import type { Property } from './fields'

/** A model's properties, with those whose alias is a path gathered into objects. `isClosed` says that those take no other key. */
export function nestedProperties(def: FieldedDef, properties: Property[], isClosed: boolean): Property[] {
  const pathOf = ({ keys }: Property): readonly string[] | undefined =>
    fieldsOf(def).nested.find(({ outputKey }) => outputKey === keys[0])?.path
  return gather(
    properties.map((property) => [pathOf(property) ?? [], property]),
    isClosed,
  )
}

type Placed = [path: readonly string[], property: Property]

function gather(placed: readonly Placed[], isClosed: boolean): Property[] {
  return placed.flatMap(([[key, ...rest], property], index): Property[] => {
    if (key === undefined) return [property]
    if (rest.length === 0) return [{ ...property, keys: [key] }]
    if (placed.findIndex(([path]) => path[0] === key) < index) return []
    const parts = gather(
      placed.filter(([path]) => path[0] === key).map(([path, part]) => [path.slice(1), part]),
      isClosed,
    )
    const required = parts.filter((part) => part.isRequired).flatMap((part) => part.keys)
    const schema: JsonSchema = keywords({
      type: 'object',
      properties: Object.fromEntries(parts.map((part) => [part.keys[0], part.schema])),
      required: required.length > 0 ? required : undefined,
      additionalProperties: isClosed ? false : undefined,
    })
    return [{ keys: [key], schema, isRequired: required.length > 0 }]
  })
}
