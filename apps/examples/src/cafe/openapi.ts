import { type JsonSchema, jsonSchemas, t } from 'modelcast'
import { Member } from './members'
import { NewOrder, Order, OrderPatch, OrderPath, OrderSearch } from './order'

/** The body of a 422 response. */
const Refusal = t.object(
  {
    detail: t.array(
      t.object({
        type: t.string(),
        loc: t.array(t.union([t.string(), t.int()])),
        msg: t.string(),
        ctx: t.record(t.unknown()).optional(),
      }),
    ),
  },
  { id: 'Refusal' },
)

/** Describes the café's API in OpenAPI 3.1. */
export function openApiDocument(): Record<string, unknown> {
  const { input, output, definitions } = jsonSchemas(
    {
      input: [NewOrder, OrderPatch, OrderPath, t.object(OrderSearch.fields), Member],
      output: [Order, t.array(Order), Refusal, Member],
    },
    { target: 'openapi-3.1' },
  )
  const [newOrder, patch, path, search, newMember] = input
  const [order, orders, refusal, member] = output
  const refused = { 422: response('What is wrong with the request', refusal) }
  const oneOrder = { 200: response('The order', order), 404: { description: 'There is no such order' }, ...refused }

  return {
    openapi: '3.1.0',
    info: { title: 'Waffle café', version: '1.0.0' },
    paths: {
      '/orders': {
        get: {
          operationId: 'findOrders',
          parameters: parameters('query', search),
          responses: { 200: response('The orders that match', orders), ...refused },
        },
        post: {
          operationId: 'placeOrder',
          requestBody: requestBody(newOrder),
          responses: { 201: response('The order', order), ...refused },
        },
      },
      '/orders/{id}': {
        parameters: parameters('path', path),
        get: { operationId: 'getOrder', responses: oneOrder },
        patch: { operationId: 'changeOrder', requestBody: requestBody(patch), responses: oneOrder },
      },
      '/members': {
        post: {
          operationId: 'joinClub',
          requestBody: requestBody(newMember),
          responses: { 201: response('The member', member), ...refused },
        },
      },
    },
    components: { schemas: definitions },
  }
}

function requestBody(schema: JsonSchema): object {
  return { required: true, content: { 'application/json': { schema } } }
}

function response(description: string, schema: JsonSchema): object {
  return { description, content: { 'application/json': { schema } } }
}

/** OpenAPI wants a parameter for each property, where a body is one schema. */
function parameters(place: 'path' | 'query', { properties = {}, required = [] }: JsonSchema): object[] {
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema,
  }))
}
