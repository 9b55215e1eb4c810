import { checkOptions, memoize } from '@modelcast/core/kit'
import { ERROR_FORMATS, type ErrorFormat } from '@modelcast/http'
import type { FastifyInstance, FastifyPluginAsync, preSerializationHookHandler, RouteOptions } from 'fastify'
import { keepJsonText, READS_JSON } from './json-body'
import { replyHooks } from './reply-hooks'
import { requestHook } from './request-hook'
import { holdsModel, type RouteSchema, takeModels } from './route-models'

/** Options of `modelcastPlugin`. */
export interface ModelcastPluginOptions {
  /**
   * How a bad request is answered: `'host'` is Fastify's own 400, and `'fastapi'` a 422 with FastAPI's `detail`.
   * @default 'host'
   */
  readonly errors?: 'host' | 'fastapi' | undefined
}

async function modelcast(app: FastifyInstance, options: ModelcastPluginOptions): Promise<void> {
  checkOptions(options, { errors: ERROR_FORMATS })
  keepJsonText(app)
  app.addHook('onRoute', (route) => adopt(route, options.errors ?? 'host'))
  app.addHook('preSerialization', refuseMissedRoute)
}

/**
 * Lets a route's `schema` hold models: `body`, `querystring`, `params`, `headers` and each `response`.
 * @example
 * await app.register(modelcastPlugin)
 * app.post('/users', { schema: { body: NewUser, response: { 201: User } } }, handler)
 */
export const modelcastPlugin: FastifyPluginAsync<ModelcastPluginOptions> = /* @__PURE__ */ Object.assign(modelcast, {
  // Its hooks belong to the scope that registers it.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: '@modelcast/fastify', fastify: '5.x' },
})

/** Hooks do the work, since Fastify gives a validator no request, and takes an async one's `{ error }` for a pass. */
function adopt(route: RouteOptions, errors: ErrorFormat): void {
  const models = takeModels(route.schema as RouteSchema | undefined, errors)
  if (!models) return
  const { parts, replies, rest } = models
  route.schema = rest
  if (parts.some(({ part }) => part === 'body')) route.config = Object.assign({ [READS_JSON]: true }, route.config)
  if (parts.length > 0) route.preValidation = [route.preValidation ?? [], requestHook(parts, errors)].flat()
  if ([...replies.values()].some(Boolean)) {
    const { preSerialization, onSend } = replyHooks(replies)
    route.preSerialization = [route.preSerialization ?? [], preSerialization].flat()
    route.onSend = [onSend, route.onSend ?? []].flat()
  }
}

const wasMissed = /* @__PURE__ */ memoize((schema: object) => holdsModel(schema))

/** Fastify's own serializer takes a `t` type for a JSON Schema that allows anything. */
const refuseMissedRoute: preSerializationHookHandler = (request, _, payload, done) => {
  const { schema, url } = request.routeOptions
  if (!schema || !wasMissed(schema)) return done(null, payload)
  done(
    new TypeError(`The route ${url} was added before modelcastPlugin had loaded. Await app.register(modelcastPlugin).`),
  )
}
