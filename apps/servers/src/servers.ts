import * as express from '@nestjs/platform-express'
import * as fastify from '@nestjs/platform-fastify'
import { startFastify } from './fastify.ts'
import { startNest } from './nestjs.ts'
import type { Server } from './server.ts'

/** Each way to serve the API, on a loopback port. */
export const SERVERS: Record<string, (port: number) => Promise<Server>> = {
  fastify: startFastify,
  'nestjs-express': (port) => startNest(port, new express.ExpressAdapter(), express.FileInterceptor),
  'nestjs-fastify': (port) => startNest(port, new fastify.FastifyAdapter(), fastify.FileInterceptor),
}
