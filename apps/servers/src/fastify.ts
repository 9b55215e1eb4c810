import multipart from '@fastify/multipart'
import swagger from '@fastify/swagger'
import { type ModelTypeProvider, modelcastPlugin, swaggerTransforms } from '@modelcast/fastify'
import Fastify from 'fastify'
import type { Server } from './server.ts'
import { Avatar, NewUser, User, UserPage, UserPatch, UserPath, UserSearch, Users } from './users.ts'

function notFound(): never {
  throw Object.assign(new Error('There is no such user'), { statusCode: 404 })
}

/** Serves the API with Fastify. */
export async function startFastify(port: number): Promise<Server> {
  const users = new Users()
  const app = Fastify().withTypeProvider<ModelTypeProvider>()
  const openapi = { openapi: '3.1.0', info: { title: 'Users', version: '1.0.0' } }
  await app.register(modelcastPlugin)
  await app.register(multipart)
  await app.register(swagger, { openapi, ...swaggerTransforms })

  app.post('/users', { schema: { body: NewUser, response: { 201: User } } }, async ({ body }, reply) =>
    reply.code(201).send(await users.create(body)),
  )
  app.get('/users', { schema: { querystring: UserSearch, response: { 200: UserPage } } }, ({ query }) =>
    users.list(query),
  )
  app.patch(
    '/users/:id',
    { schema: { params: UserPath, body: UserPatch, response: { 200: User } } },
    ({ params, body }) => users.update(params.id, body) ?? notFound(),
  )
  app.put(
    '/users/:id/avatar',
    { schema: { params: UserPath, body: Avatar, response: { 200: User } } },
    ({ params, body }) => users.update(params.id, { avatarBytes: body.image.size }) ?? notFound(),
  )
  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger())

  return { url: await app.listen({ host: '127.0.0.1', port }), close: () => app.close() }
}
