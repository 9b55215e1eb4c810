import { mapFields, mayBeAbsent, type Shape } from '../workloads/shape'

/** A shape as JSON Schema. A check has no form there, so its users skip that work. */
export function schemaOf(shape: Shape): Record<string, unknown> {
  return Object.fromEntries(Object.entries(keywordsOf(shape)).filter(([, value]) => value !== undefined))
}

function keywordsOf(shape: Shape): Record<string, unknown> {
  switch (shape.kind) {
    case 'string':
      return { type: 'string', minLength: shape.minLength, pattern: shape.pattern?.source }
    case 'int':
    case 'number':
      return { type: shape.kind === 'int' ? 'integer' : 'number', minimum: shape.min, maximum: shape.max }
    case 'boolean':
      return { type: 'boolean' }
    case 'uuid':
      return { type: 'string', format: 'uuid' }
    case 'datetime':
      return { type: shape.orSeconds ? ['string', 'number'] : 'string', format: 'date-time' }
    case 'enum':
      return { type: 'string', enum: shape.values }
    case 'array':
      return { type: 'array', items: schemaOf(shape.item) }
    case 'nullable':
      return { ...schemaOf(shape.inner), nullable: true }
    case 'union': {
      const members = shape.members.map(schemaOf)
      return shape.tag
        ? { type: 'object', discriminator: { propertyName: shape.tag }, oneOf: members }
        : { anyOf: members }
    }
    case 'object': {
      const required = Object.keys(shape.fields).filter((key) => !mayBeAbsent(shape.fields[key] as Shape))
      return { type: 'object', properties: mapFields(shape, schemaOf), required }
    }
    default:
      return schemaOf(shape.inner)
  }
}
