import type { JsonSchema } from '@modelcast/json-schema'
import type { ErrorFormat } from '../refusal'
import type { Operation } from './objects'

const text: JsonSchema = { type: 'string' }

const DETAIL: JsonSchema = {
  type: 'object',
  properties: {
    detail: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          type: text,
          loc: { type: 'array', items: { anyOf: [text, { type: 'integer' }] } },
          msg: text,
          ctx: { type: 'object', additionalProperties: true },
        },
        required: ['type', 'loc', 'msg'],
      },
    },
  },
  required: ['detail'],
}

// Both hosts answer in this shape. NestJS has a message for each issue.
const BAD_REQUEST: JsonSchema = {
  type: 'object',
  properties: {
    statusCode: { type: 'integer' },
    error: text,
    message: { anyOf: [text, { type: 'array', items: text }] },
  },
  required: ['statusCode', 'message'],
}

/** Describes the answer to a bad request, unless the route has done so. */
export function addRefusal(operation: Operation, errors: ErrorFormat): void {
  const [status, schema] = errors === 'fastapi' ? [422, DETAIL] : [400, BAD_REQUEST]
  operation.responses ??= {}
  operation.responses[status] ??= {
    description: 'The request is not valid',
    content: { 'application/json': { schema: structuredClone(schema) } },
  }
}
