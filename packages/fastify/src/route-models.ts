import type { Type } from '@modelcast/core'
import { isPlain } from '@modelcast/core/kit'
import { type ErrorFormat, MARK, type OperationModels, type Part, type PartModel, typeIn } from '@modelcast/http'

/** A route's `schema`. */
export type RouteSchema = Record<string, unknown>

/** What a route's `schema` holds, sorted into our models and the rest, which Fastify sees to. */
export interface RouteModels {
  readonly parts: readonly PartModel[]
  /** The model for each status, in lower case. It is undefined where a JSON Schema has that status. */
  readonly replies: ReadonlyMap<string, Type | undefined>
  readonly rest: RouteSchema
}

// In the order in which FastAPI reports them.
const PARTS: Readonly<Record<string, Part>> = {
  params: 'path',
  querystring: 'query',
  query: 'query',
  headers: 'header',
  body: 'body',
}

/** Takes the models out of a route's schema, and leaves a mark for the OpenAPI document. Without any, it is undefined. */
export function takeModels(schema: RouteSchema | undefined, errors: ErrorFormat): RouteModels | undefined {
  if (!schema || !holdsModel(schema)) return undefined
  const rest = { ...schema }
  const parts = Object.entries(PARTS).flatMap(([key, part]) => {
    const type = take(rest, key, 'schema')
    return type ? [{ part, type }] : []
  })
  if (typeIn(schema.response)) throw new TypeError('schema.response needs a status, as in { 200: User }.')
  const response = { ...(schema.response as RouteSchema) }
  const replies = new Map(
    Object.keys(response).map((key) => [key.toLowerCase(), take(response, key, 'schema.response')]),
  )
  if (schema.response) rest.response = response

  const models = (): OperationModels => ({
    parts,
    replies: [...replies].flatMap(([status, type]) => (type ? [{ status: status.replace('xx', 'XX'), type }] : [])),
    errors,
    consumes: schema.consumes as string[] | undefined,
  })
  for (const status of replies.keys()) {
    if (!/^([1-5](\d\d|xx)|default)$/.test(status)) throw new TypeError(`schema.response has no status "${status}".`)
  }
  return { parts, replies, rest: { ...rest, [MARK]: { models } } }
}

/** Whether a schema has a model anywhere in it. */
export function holdsModel(value: unknown, seen: Set<unknown> = new Set()): boolean {
  if (typeIn(value) || (value as { '~standard'?: { vendor: string } } | null)?.['~standard']?.vendor === 'modelcast')
    return true
  if (!(isPlain(value) || Array.isArray(value)) || seen.has(value)) return false
  seen.add(value)
  return Object.values(value).some((inner) => holdsModel(inner, seen))
}

function take(holder: RouteSchema, key: string, place: string): Type | undefined {
  const type = typeIn(holder[key])
  if (type) delete holder[key]
  else if (holdsModel(holder[key])) {
    throw new TypeError(
      `${place}.${key} has a model inside it, which would not be checked. Give one type for the whole, as in t.array(User).`,
    )
  }
  return type
}
