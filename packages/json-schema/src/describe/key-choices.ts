import type { JsonSchema } from '../schema'
import type { Property } from './fields'

/** "This key is present". It is listed as a property too, as a strict validator asks for that. */
export function having(key: string): JsonSchema {
  return { properties: { [key]: {} }, required: [key] }
}

/** Where extras are ignored, a field's later keys count only while the earlier ones are absent. */
export function firstKeyWins({ keys, schema, isRequired }: Property): JsonSchema {
  const [key, next] = keys as [string, string]
  const fallback =
    keys.length > 2 ? firstKeyWins({ keys: keys.slice(1), schema, isRequired }) : isRequired && { required: [next] }
  return { anyOf: [having(key), { properties: { [next]: schema }, ...fallback }] }
}

/** Where extras count, a second key of one field is refused. */
export function oneKeyAtMost({ keys, isRequired }: Property): JsonSchema {
  const one = { oneOf: keys.map(having) }
  return isRequired ? one : { anyOf: [one, { not: { anyOf: keys.map(having) } }] }
}
