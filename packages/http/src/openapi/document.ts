import type { Type } from '@modelcast/core'
import { defOf, isObject, traitsOf } from '@modelcast/core/kit'
import { type JsonSchema, jsonSchemas } from '@modelcast/json-schema'
import type { ErrorFormat } from '../refusal'
import type { PartModel } from '../request'
import { addComponents } from './components'
import { type Content, type Definitions, type Document, nameIn, type Operation, resolved } from './objects'
import { addParameters } from './parameters'
import { addRefusal } from './refusals'

/** The type of the reply with one status, such as `201`, `4XX` or `default`. */
export interface ReplyModel {
  readonly status: string
  readonly type: Type
  readonly description?: string | undefined
}

/** The models of one route. */
export interface OperationModels {
  readonly parts: readonly PartModel[]
  readonly replies: readonly ReplyModel[]
  readonly errors: ErrorFormat
  /** The media types of the body, if the route names them. */
  readonly consumes?: readonly string[] | undefined
}

/**
 * The extension that carries a route's models through the host's generator, which copies it to the operation.
 * Its value is `{ models: () => OperationModels }`, since the generators leave a function as it is.
 */
export const MARK = 'x-modelcast'

/** Writes the models into each marked operation of a document, and their definitions under `components`. */
export function describeModels<T extends object>(given: T): T {
  const document = given as unknown as Document
  const marked = takeMarks(document)
  const routes = [...marked.values()]
  const { input, output, definitions } = jsonSchemas(
    {
      input: routes.flatMap(({ parts }) => parts.map(({ type }) => type)),
      output: routes.flatMap(({ replies }) => replies.map(({ type }) => type)),
    },
    { target: document.openapi.startsWith('3.0') ? 'openapi-3.0' : 'openapi-3.1' },
  )
  for (const [operation, { parts, replies, errors, consumes }] of marked) {
    const described = parts.map((model) => ({ ...model, schema: input.shift() as JsonSchema }))
    const bodies = described.filter(({ part }) => part === 'body')
    for (const { part, schema } of described) if (part !== 'body') addParameters(operation, part, schema, definitions)
    if (bodies.length > 0) addBody(operation, bodies, consumes, definitions)
    for (const reply of replies) addReply(operation, reply, output.shift() as JsonSchema, definitions)
    if (parts.length > 0) addRefusal(operation, errors)
  }
  addComponents(document, definitions)
  return given
}

function takeMarks({ paths, webhooks }: Document): Map<Operation, OperationModels> {
  const marked = new Map<Operation, OperationModels>()
  const items = [...Object.values(paths ?? {}), ...Object.values(webhooks ?? {})]
  for (const operation of items.flatMap((item) => Object.values(item)) as Operation[]) {
    const mark = isObject(operation) && (operation[MARK] as { models(): OperationModels } | undefined)
    if (!mark) continue
    delete operation[MARK]
    marked.set(operation, mark.models())
  }
  return marked
}

/** A handler may take several properties of one body, each with a type of its own. */
function addBody(
  operation: Operation,
  bodies: readonly (PartModel & { schema: JsonSchema })[],
  consumes: readonly string[] | undefined,
  definitions: Definitions,
): void {
  const schemas = bodies.map(({ schema }) => schema)
  const hasFile = schemas.some((schema) => JSON.stringify(resolved(schema, definitions)).includes('"format":"binary"'))
  const schema = schemas.length > 1 ? { allOf: schemas } : (schemas[0] as JsonSchema)
  const content: Content = {}
  for (const mediaType of consumes ?? [hasFile ? 'multipart/form-data' : 'application/json']) {
    content[mediaType] = { ...operation.requestBody?.content?.[mediaType], schema }
  }
  const required = bodies.some(({ type }) => traitsOf(defOf(type)).presence === 'required')
  operation.requestBody = { ...operation.requestBody, required, content }
}

function addReply(operation: Operation, reply: ReplyModel, schema: JsonSchema, definitions: Definitions): void {
  operation.responses ??= {}
  const known = operation.responses[reply.status]
  const ofModel = schema.description ?? resolved(schema, definitions).description ?? nameIn(schema)
  operation.responses[reply.status] = {
    ...known,
    description: reply.description || known?.description || ofModel || 'The reply',
    content: { ...known?.content, 'application/json': { ...known?.content?.['application/json'], schema } },
  }
}
