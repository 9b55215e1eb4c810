import type { JsonSchema } from '@modelcast/json-schema'
import type { Part } from '../request'
import { type Definitions, type Operation, type Parameter, resolved } from './objects'

/** Adds a parameter for each property of a part's schema. What the host has said of one, such as an example, stays. */
export function addParameters(operation: Operation, part: Part, schema: JsonSchema, definitions: Definitions): void {
  for (const parameter of parametersOf(part, schema, definitions)) {
    operation.parameters ??= []
    const known = operation.parameters.find(({ name, in: place }) => name === parameter.name && place === part)
    if (known) Object.assign(known, parameter)
    else operation.parameters.push(parameter)
  }
}

function parametersOf(part: Part, whole: JsonSchema, definitions: Definitions): Parameter[] {
  const { properties, required = [] } = resolved(whole, definitions)
  // A union or a record has no one list of keys. In a query, an exploded object stands for whichever keys it has.
  if (!properties) return part === 'query' ? [{ name: 'query', in: part, explode: true, schema: whole }] : []
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: part,
    required: part === 'path' || required.includes(name),
    ...(schema.description && { description: schema.description }),
    ...(schema.deprecated === true && { deprecated: true }),
    ...(part === 'query' && isNested(schema, definitions) && { style: 'deepObject', explode: true }),
    schema,
  }))
}

function isNested(schema: JsonSchema, definitions: Definitions): boolean {
  const members = schema.anyOf ?? schema.oneOf ?? [schema]
  return members
    .map((member) => resolved(member, definitions))
    .some(({ type, enum: only }) => type === 'object' && !only)
}
