import { inspect } from 'node:util'
import { Body, Controller, type INestApplication, Module, Post, UseInterceptors } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import * as express from '@nestjs/platform-express'
import * as fastify from '@nestjs/platform-fastify'
import * as models from '../../http/test/models'
import { type Send, sender } from '../../http/test/send'
import { Mistakes, Replies, Requests } from './controllers'

/** The two adapters, each with its interceptor for uploads. */
export const PLATFORMS = {
  express: { adapter: () => new express.ExpressAdapter(), files: express.AnyFilesInterceptor },
  fastify: { adapter: () => new fastify.FastifyAdapter({ bodyLimit: 1000 }), files: fastify.AnyFilesInterceptor },
}

/** Starts the test controllers on a loopback port. */
export async function serve(
  platform: keyof typeof PLATFORMS,
  setUp: (app: INestApplication) => unknown,
): Promise<{ app: INestApplication; send: Send; log: string[] }> {
  const { adapter, files } = PLATFORMS[platform]

  @Controller()
  class Uploads {
    @UseInterceptors(files())
    @Post('photo')
    async photo(@Body() { caption, image }: models.Photo): Promise<string[]> {
      return [caption, image.name, await image.text()]
    }
  }

  @Module({ controllers: [Requests, Replies, Mistakes, Uploads] })
  class App {}

  const log: string[] = []
  const logger = { log() {}, warn() {}, error: (...given: unknown[]) => log.push(inspect(given, { depth: null })) }
  const app = await NestFactory.create(App, adapter(), { logger, forceCloseConnections: true })
  setUp(app)
  await app.listen(0, '127.0.0.1')
  return { app, send: sender(await app.getUrl()), log }
}
