import { MAX_NESTING, schemaError } from '../schema-error'
import type { Schema } from './schema'

/** The schemas that are given the very value that a schema is given. */
function appliedInPlace({ parts, includes }: Schema): Schema[] {
  let applied = includes
  for (const part of parts) {
    if (part.choice) applied = applied.concat(part.choice.members)
    if (part.not) applied = applied.concat(part.not)
    if (part.if) applied = applied.concat(part.if, part.then ?? [], part.else ?? [])
    if (part.dependentSchemas) applied = applied.concat([...part.dependentSchemas.values()])
  }
  return applied
}

/** Throws for a schema that leads back to itself without reading any input, on which a validator would never end. */
export function refuseCircles(schemas: readonly Schema[]): void {
  const IN_PROGRESS = -1
  const heights = new Map<Schema, number>()

  function heightOf(schema: Schema, depth: number): number {
    const known = heights.get(schema)
    if (known === IN_PROGRESS) {
      throw schemaError(schema.pointer, 'its references lead back to it without passing through a property or an item.')
    }
    if (depth + (known ?? 0) > MAX_NESTING) {
      throw schemaError(schema.pointer, `more than ${MAX_NESTING} schemas lead to one another, all for one value.`)
    }
    if (known !== undefined) return known
    heights.set(schema, IN_PROGRESS)
    let height = 0
    for (const next of appliedInPlace(schema)) height = Math.max(height, 1 + heightOf(next, depth + 1))
    heights.set(schema, height)
    return height
  }
  for (const schema of schemas) heightOf(schema, 0)
}
