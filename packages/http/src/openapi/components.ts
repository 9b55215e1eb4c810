import type { JsonSchema } from '@modelcast/json-schema'
import { type Definitions, type Document, refTo } from './objects'

/** What NestJS writes for a class that has none of its decorators. */
const isPlaceholder = (schema: JsonSchema): boolean => JSON.stringify(schema) === '{"type":"object","properties":{}}'

/**
 * Puts the definitions under `components`. Those that nothing refers to are left out, such as a query's model, which has
 * become parameters. So are the placeholders that nothing refers to any more.
 */
export function addComponents(document: Document, definitions: Definitions): void {
  const { schemas: existing = {}, ...others } = document.components ?? {}
  const schemas = Object.fromEntries(Object.entries(existing).filter(([, schema]) => !isPlaceholder(schema)))
  const waiting = new Map(Object.entries({ ...existing, ...definitions }))

  const users: unknown[] = [{ ...document, components: { ...others, schemas } }]
  for (const user of users) {
    const text = JSON.stringify(user)
    for (const [name, schema] of waiting) {
      if (!text.includes(`"${refTo(name)}"`)) continue
      if (Object.hasOwn(schemas, name) && JSON.stringify(schemas[name]) !== JSON.stringify(schema)) {
        throw new Error(`The OpenAPI document has another schema named "${name}". Give the model a different title.`)
      }
      waiting.delete(name)
      schemas[name] = schema
      users.push(schema)
    }
  }
  document.components = { ...others, schemas }
}
