import swagger from '@fastify/swagger'
import { t } from '@modelcast/core'
import Fastify from 'fastify'
import { expectTypeOf, test } from 'vitest'
import { account, Ids, NewUser, Page, User } from '../../http/test/models'
import { type ModelTypeProvider, modelcastPlugin, swaggerTransforms } from './index'

const app = Fastify().withTypeProvider<ModelTypeProvider>()

test('the plugins take their options', () => {
  app.register(modelcastPlugin, { errors: 'fastapi' })
  app.register(swagger, { openapi: {}, ...swaggerTransforms })
  // @ts-expect-error there is no such format
  app.register(modelcastPlugin, { errors: 'zod' })
})

test('a handler gets the instances', () => {
  const headers = t.object({ apiVersion: t.int().alias('x-api-version') })
  app.post('/', { schema: { params: Ids, querystring: Page, headers, body: t.array(NewUser) } }, (request) => {
    expectTypeOf(request.params).toEqualTypeOf<Ids>()
    expectTypeOf(request.query).toEqualTypeOf<Page>()
    expectTypeOf(request.body).toEqualTypeOf<NewUser[]>()
    expectTypeOf(request.headers.apiversion).toEqualTypeOf<number>()
  })
})

test('a reply is an instance, or what new takes', () => {
  const schema = { response: { 200: User, 404: t.object({ reason: t.string() }) } }
  app.get('/', { schema }, async () => account())
  app.get('/', { schema }, async () => ({ id: 1, fullName: 'Ada' }))
  app.get('/', { schema }, (_, reply) => {
    reply.code(404).send({ reason: 'Gone' })
    // @ts-expect-error a 404 is no user
    reply.code(404).send(account())
    // @ts-expect-error the id is missing
    reply.code(200).send({ fullName: 'Ada' })
  })
})
