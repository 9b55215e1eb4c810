import Ajv07 from 'ajv'
import Ajv2020 from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import type { JsonSchema, SchemaTarget } from '../src'

// Every strict rule but one: `strictTuples` refuses any tuple with a rest or an optional item.
const OPTIONS = {
  strict: true,
  strictTuples: false,
  ownProperties: true,
  multipleOfPrecision: 9,
  code: { optimize: false },
}
const instances = new Map<boolean, Ajv07>()

/** Compiles a schema with Ajv in strict mode, which throws for a schema that is malformed or ambiguous. */
export function validatorOf(
  schema: JsonSchema,
  target: SchemaTarget = 'draft-2020-12',
): (document: unknown) => boolean {
  const isOld = target === 'draft-07'
  const ajv =
    instances.get(isOld) ??
    addFormats(isOld ? new Ajv07(OPTIONS) : new Ajv2020({ ...OPTIONS, keywords: ['x-enum-varnames', 'discriminator'] }))
  instances.set(isOld, ajv)
  const validate = ajv.compile(schema)
  ajv.removeSchema(schema)
  return (document) => validate(document)
}

/** Every schema inside a schema, itself included. */
export function schemasIn(schema: JsonSchema): JsonSchema[] {
  const named = [schema.properties, schema.$defs, (schema.components as { schemas?: object } | undefined)?.schemas]
  const parts = [schema.anyOf, schema.oneOf, schema.allOf, schema.items, schema.additionalProperties, schema.not]
  return [...named.flatMap((group) => Object.values(group ?? {})), ...parts.flat()]
    .filter((part) => typeof part === 'object')
    .flatMap(schemasIn)
    .concat(schema)
}
