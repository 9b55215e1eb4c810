import { isDeepStrictEqual } from 'node:util'
import type { FastifyInstance, FastifyRequest } from 'fastify'

type HostParser = (request: FastifyRequest, text: string, done: (error: Error | null, body?: unknown) => void) => void

/** In a route's `config`: its body has a model, which reads the JSON text itself. */
export const READS_JSON: unique symbol = Symbol('modelcast.readsJson')

const KEPT: unique symbol = Symbol('modelcast.jsonBody')

type Holder = FastifyRequest & { [KEPT]: JsonBody | null }

/** A JSON body, kept as text for `fromJson`. Fastify's own parser reads it only if a hook asks for it first. */
export class JsonBody {
  readonly text: string
  readonly #read: (done: Parameters<HostParser>[2]) => void
  #outcome: { error: Error | null; value: unknown } | undefined

  constructor(text: string, request: FastifyRequest, parse: HostParser) {
    this.text = text
    this.#read = (done) => parse(request, text, done)
  }

  /** What Fastify makes of the text. */
  get outcome(): { error: Error | null; value: unknown } {
    if (this.#outcome) return this.#outcome
    this.#read((error, value) => {
      this.#outcome = { error, value }
    })
    return this.outcome
  }

  /** Whether a hook has changed the body, so that the text no longer tells it. */
  get isChanged(): boolean {
    if (!this.#outcome || this.#outcome.error) return false
    return !isDeepStrictEqual(this.#outcome.value, JSON.parse(this.text.trimStart()))
  }
}

// Fastify may refuse or remove `__proto__` and `constructor.prototype`, which an escape could spell too.
const mayPoison = (text: string): boolean => text.includes('proto') || text.includes('\\u')

const ON_DEMAND: PropertyDescriptor & ThisType<Holder> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[KEPT]?.outcome.value
  },
  set(value: unknown) {
    if (value !== this[KEPT]) setBody(this, value)
  },
}

/** Gives a request its final body. */
export function setBody(request: FastifyRequest, value: unknown): void {
  if (keptBody(request)) {
    Object.defineProperty(request, 'body', { value, writable: true })
    ;(request as Holder)[KEPT] = null
  } else request.body = value
}

/** The JSON text of a request, unless a hook has put another body in its place. */
export function keptBody(request: FastifyRequest): JsonBody | null {
  return (request as Holder)[KEPT]
}

/** Takes the place of Fastify's JSON parser, and hands it each route whose body has no model. An app's own parser stays. */
export function keepJsonText(app: FastifyInstance): void {
  const { onProtoPoisoning = 'error', onConstructorPoisoning = 'error' } = app.initialConfig
  const parse = app.getDefaultJsonParser(onProtoPoisoning, onConstructorPoisoning) as HostParser
  const keep: HostParser = (request, text, done) => {
    if (!(READS_JSON in request.routeOptions.config)) return parse(request, text, done)
    const body = new JsonBody(text, request, parse)
    if (mayPoison(text) && body.outcome.error) return done(body.outcome.error)
    ;(request as Holder)[KEPT] = body
    Object.defineProperty(request, 'body', ON_DEMAND)
    done(null, body)
  }
  app.decorateRequest(KEPT, null)
  try {
    app.addContentTypeParser('application/json', { parseAs: 'string' }, keep)
  } catch (error) {
    if ((error as { code?: string }).code !== 'FST_ERR_CTP_ALREADY_PRESENT') throw error
  }
}
