export { type JsonSchemas, jsonSchema, jsonSchemas } from './json-schema'
export { JsonSchemaError } from './json-schema-error'
export type { JsonSchemaOptions, OverrideContext, SchemaMode, SchemaTarget } from './options'
export type { JsonSchema } from './schema'
export {
  type OutputSchema,
  type OutputSchemaOptions,
  type StandardConverter,
  type WithJsonSchema,
  type WithJsonSchemaOptions,
  withJsonSchema,
} from './standard'
