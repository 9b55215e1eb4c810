// The parts of an OpenAPI 3 document that are read or written here.

import type { JsonSchema } from '@modelcast/json-schema'

/** The schema for each media type. */
export type Content = Record<string, { schema?: JsonSchema }>

/** A Parameter Object. */
export interface Parameter {
  name: string
  in: string
  [key: string]: unknown
}

/** An Operation Object. */
export interface Operation {
  parameters?: Parameter[]
  requestBody?: { required?: boolean; content?: Content }
  responses?: Record<string, { description?: string; content?: Content }>
  [key: string]: unknown
}

/** An OpenAPI Object. */
export interface Document {
  openapi: string
  paths?: Record<string, Record<string, unknown>>
  webhooks?: Record<string, Record<string, unknown>>
  components?: { schemas?: Record<string, JsonSchema> }
}

/** Schemas by name. */
export type Definitions = Record<string, JsonSchema>

const HOME = '#/components/schemas/'

/** A reference to a schema under `components`. */
export function refTo(name: string): string {
  return HOME + name
}

/** The name of the definition that a schema stands for. OpenAPI 3.0 wraps an annotated reference in `allOf`. */
export function nameIn({ $ref, allOf }: JsonSchema): string | undefined {
  return ($ref ?? (allOf?.length === 1 ? allOf[0]?.$ref : undefined))?.slice(HOME.length)
}

/** A schema, or the definition that it stands for. */
export function resolved(schema: JsonSchema, definitions: Definitions): JsonSchema {
  const name = nameIn(schema)
  return (name !== undefined && definitions[name]) || schema
}
