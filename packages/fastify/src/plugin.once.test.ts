import swagger from '@fastify/swagger'
import { Model, t } from '@modelcast/core'
import { withJsonSchema } from '@modelcast/json-schema'
import { Validator } from '@seriousme/openapi-schema-validator'
import Fastify from 'fastify'
import { describe, expect, it } from 'vitest'
import { account, Ids, NewUser, Page, Photo, User } from '../../http/test/models'
import { serve } from '../test/serve'
import { modelcastPlugin, swaggerTransforms } from './index'

describe('a set-up that would skip validation', () => {
  it.each([
    [{ body: { type: 'array', items: User } }, 'schema.body has a model inside it'],
    [{ response: { 200: { content: { 'application/json': { schema: User } } } } }, 'schema.response.200 has a model'],
    [{ response: { 200: withJsonSchema(User, { mode: 'output' }) } }, 'schema.response.200 has a model'],
    [{ response: User }, 'needs a status'],
    [{ response: { ok: User } }, 'no status "ok"'],
  ])('throws, as for %#', async (schema, message) => {
    await expect(serve((app) => app.post('/', { schema }, account))).rejects.toThrow(message)
  })

  it.each([NewUser, t.array(NewUser)])('does not start without the plugin', async (body) => {
    await expect(Fastify().post('/', { schema: { body } }, account).ready()).rejects.toThrow('Failed building')
  })

  it('sends no reply from a route that was added before the plugin had loaded', async () => {
    const app = Fastify()
    app.register(modelcastPlugin)
    app.get('/', { schema: { response: { 200: t.array(User) } } }, () => [account()])
    expect((await app.inject('/')).json()).toMatchObject({ statusCode: 500, message: expect.stringContaining('Await') })
  })
})

it("leaves an app's own JSON parser in place", async () => {
  const app = Fastify()
  app.addContentTypeParser('application/json', { parseAs: 'string' }, async (_, text) => JSON.parse(text).data)
  await app.register(modelcastPlugin)
  app.post('/', { schema: { body: NewUser } }, ({ body }) => body.greet())
  expect((await app.inject({ method: 'POST', url: '/', body: { data: { full_name: 'Ada' } } })).body).toBe('Hello, Ada')
})

describe.each(['3.0.3', '3.1.0'])('the OpenAPI %s document', (version) => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

  async function documentOf(addRoutes, options = {}) {
    const app = Fastify()
    await app.register(swagger, { openapi: { openapi: version }, exposeHeadRoutes: true, ...swaggerTransforms })
    await app.register(modelcastPlugin, options)
    addRoutes(app)
    await app.ready()
    const document = JSON.parse(JSON.stringify(app.swagger()))
    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true })
    return document
  }

  it('describes each part, and has each model once', async () => {
    const headers = t.object({ 'x-trace': t.string().optional() })
    const { paths, components } = await documentOf((app) => {
      app.put(
        '/:id',
        { schema: { summary: 'Put', params: Ids, headers, body: NewUser, response: { '2xx': User } } },
        account,
      )
      app.get('/', { schema: { operationId: 'list', querystring: Page, response: { 200: t.array(User) } } }, account)
      app.post('/photo', { schema: { body: Photo } }, account)
    })
    expect(paths['/{id}'].put).toMatchObject({
      summary: 'Put',
      parameters: [
        { name: 'id', in: 'path', required: true, schema: { type: 'integer' } },
        { name: 'x-trace', in: 'header', required: false },
      ],
      requestBody: { required: true, content: { 'application/json': { schema: ref('NewUser') } } },
      responses: { '2XX': { content: { 'application/json': { schema: ref('User') } } }, 400: {} },
    })
    expect(paths['/'].get.parameters).toMatchObject([
      { name: 'limit' },
      { name: 'tag' },
      { name: 'filter', style: 'deepObject' },
    ])
    expect(Object.keys(paths['/photo'].post.requestBody.content)).toEqual(['multipart/form-data'])
    expect(Object.keys(components.schemas).sort()).toEqual(['NewUser', 'Photo', 'User'])
    expect(JSON.stringify(paths)).not.toContain('x-modelcast')
  })

  it('describes a recursive model, and the 422', async () => {
    class Tree extends Model({ children: t.array(t.lazy(() => Tree)) }) {}
    const addRoutes = (app) => app.post('/', { schema: { body: Tree, response: { 200: Tree } } }, account)
    const { paths, components } = await documentOf(addRoutes, { errors: 'fastapi' })
    expect(components.schemas.Tree.properties.children.items).toEqual(ref('Tree'))
    expect(Object.keys(paths['/'].post.responses)).toEqual(['200', '422'])
  })
})
