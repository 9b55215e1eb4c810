import Fastify, { type FastifyInstance } from 'fastify'
import { schemaOf } from '../libraries/schema'
import { orderShape } from '../workloads/order'
import type { Server } from './load'

async function echo(app: FastifyInstance, schema: unknown): Promise<Server> {
  app.post('/', { schema: { body: schema, response: { 200: schema } } }, (request) => request.body)
  return { url: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() }
}

/** It also builds instances, and checks the reply, which its rival does not. */
export async function withModelcast(): Promise<Server> {
  const { modelcastPlugin } = await import('@modelcast/fastify')
  const { declare } = await import('../libraries/modelcast')
  const app = Fastify({ forceCloseConnections: true })
  await app.register(modelcastPlugin)
  return echo(app, declare(orderShape()))
}

/** Fastify as it comes. */
export function withJsonSchema(): Promise<Server> {
  // The trip through text drops the keywords that are undefined.
  return echo(Fastify({ forceCloseConnections: true }), JSON.parse(JSON.stringify(schemaOf(orderShape()))))
}
