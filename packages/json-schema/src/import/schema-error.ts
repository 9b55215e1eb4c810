import { JsonSchemaError } from '../json-schema-error'

/** How deeply schemas may be nested in a document, and how many may lead to one another without reading any input. */
export const MAX_NESTING = 100
/** How many schemas may be read, and how many they may add up to once `allOf` and `anyOf` are multiplied out. */
export const MAX_SCHEMAS = 500_000

/** The error for a schema that cannot be imported. */
export function schemaError(pointer: string, problem: string): JsonSchemaError {
  return Object.assign(new JsonSchemaError(pointer, [], problem), { pointer })
}

/** A JSON Pointer with one more key. */
export function pointerTo(pointer: string, key: string | number): string {
  const text = String(key)
  return `${pointer}/${/[~/]/.test(text) ? text.replaceAll('~', '~0').replaceAll('/', '~1') : text}`
}
