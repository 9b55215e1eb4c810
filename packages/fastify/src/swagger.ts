import { describeModels } from '@modelcast/http'
import type { FastifySchema } from 'fastify'
import { type RouteSchema, takeModels } from './route-models'

/**
 * The options with which `@fastify/swagger` describes models, in OpenAPI 3.0 or 3.1.
 * @example
 * await app.register(swagger, { openapi: { openapi: '3.1.0' }, ...swaggerTransforms })
 */
export const swaggerTransforms = {
  /** The plugin has marked each route already, but for a HEAD route that `@fastify/swagger` copied first. */
  transform({ schema, url }: { schema: FastifySchema; url: string }): { schema: FastifySchema; url: string } {
    return { schema: takeModels(schema as RouteSchema | undefined, 'host')?.rest ?? schema, url }
  },

  /** Writes the models into the document. */
  transformObject<Document extends object>(given: { openapiObject: Document } | { swaggerObject: object }): Document {
    if ('openapiObject' in given) return describeModels(given.openapiObject)
    throw new TypeError('Models cannot be described in Swagger 2. Give @fastify/swagger the option openapi.')
  },
}
