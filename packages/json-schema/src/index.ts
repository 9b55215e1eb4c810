export { conformsTo } from './import/checks/conforms-to'
export { type Format, hasFormat } from './import/checks/formats'
export type { Evaluated, Keywords } from './import/checks/keywords'
export { type FromJsonSchemaOptions, fromJsonSchema } from './import/from-json-schema'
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
