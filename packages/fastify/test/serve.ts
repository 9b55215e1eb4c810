import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import { onTestFinished } from 'vitest'
import { type Send, sender } from '../../http/test/send'
import { type ModelcastPluginOptions, modelcastPlugin } from '../src/index'

/** Starts an app with the plugin on a loopback port, until the test ends. */
export async function serve(
  addRoutes: (app: FastifyInstance) => unknown,
  options: ModelcastPluginOptions = {},
  server: FastifyServerOptions = {},
): Promise<Send> {
  const app = Fastify({ forceCloseConnections: true, ...server })
  onTestFinished(() => app.close())
  await app.register(modelcastPlugin, options)
  await addRoutes(app)
  return sender(await app.listen({ host: '127.0.0.1', port: 0 }))
}
