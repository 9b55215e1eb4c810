// Each function starts an app that answers an order with that order, and gives its URL.
// Decorators are called as functions here, since esbuild writes no metadata for them.
import { Body, Controller, type INestApplication, Module, Post, ValidationPipe } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { orderShape } from '../workloads/order'

type Adapter = 'express' | 'fastify'

async function echo(
  adapter: Adapter,
  Order: unknown,
  decorators: MethodDecorator[],
  setUp: (app: INestApplication) => unknown,
): Promise<string> {
  class Orders {
    echo(order: unknown): unknown {
      return order
    }
  }
  class App {}
  const { prototype } = Orders
  Reflect.defineMetadata('design:paramtypes', [Order], prototype, 'echo')
  Body()(prototype, 'echo', 0)
  Reflect.decorate([Post(), ...decorators], prototype, 'echo', Object.getOwnPropertyDescriptor(prototype, 'echo'))
  Controller()(Orders)
  Module({ controllers: [Orders] })(App)

  const host =
    adapter === 'express'
      ? new (await import('@nestjs/platform-express')).ExpressAdapter()
      : new (await import('@nestjs/platform-fastify')).FastifyAdapter()
  const app = await NestFactory.create(App, host, { logger: false })
  setUp(app)
  await app.listen(0, '127.0.0.1')
  return app.getUrl()
}

/** The whole set-up of the manual, so the reply is checked too. */
export async function withModelcast(adapter: Adapter): Promise<string> {
  const { ModelInterceptor, ModelPipe, Returns } = await import('@modelcast/nestjs')
  const Order = (await import('../libraries/modelcast')).declare(orderShape())
  return echo(adapter, Order, [Returns(Order)], (app) =>
    app.useGlobalPipes(new ModelPipe()).useGlobalInterceptors(new ModelInterceptor()),
  )
}

/** It gives instances and drops unknown keys, as modelcast does. Its reply has no serializer, which would slow it. */
export async function withClassValidator(adapter: Adapter): Promise<string> {
  const { classFor } = await import('./class-validator')
  const pipe = new ValidationPipe({ transform: true, whitelist: true })
  return echo(adapter, classFor(orderShape()), [], (app) => app.useGlobalPipes(pipe))
}
