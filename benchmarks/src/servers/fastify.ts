// Each function starts an app that answers an order with that order, and gives its URL.
import Fastify, { type FastifyInstance } from 'fastify'
import { schemaOf } from '../libraries/schema'
import { orderShape } from '../workloads/order'

function echo(app: FastifyInstance, schema: unknown): Promise<string> {
  app.post('/', { schema: { body: schema, response: { 200: schema } } }, (request) => request.body)
  return app.listen({ host: '127.0.0.1', port: 0 })
}

/** It also builds instances, and checks the reply, which its rival does not. */
export async function withModelcast(): Promise<string> {
  const { modelcastPlugin } = await import('@modelcast/fastify')
  const { declare } = await import('../libraries/modelcast')
  const app = Fastify()
  await app.register(modelcastPlugin)
  return echo(app, declare(orderShape()))
}

/** Fastify as it comes. */
export function withJsonSchema(): Promise<string> {
  return echo(Fastify(), schemaOf(orderShape()))
}
