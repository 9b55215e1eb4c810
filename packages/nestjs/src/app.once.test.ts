import { Reflector } from '@nestjs/core'
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { Validator } from '@seriousme/openapi-schema-validator'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { formOf } from '../../http/test/send'
import { calls } from '../test/controllers'
import { PLATFORMS, serve } from '../test/serve'
import { createDocument, ModelInterceptor, ModelPipe } from './index'
import { setUp } from './scope'

const ADA = { full_name: 'Ada', age: 30, id: 1 }
const HIDDEN = { statusCode: 500, message: 'Internal server error' }

function started(platform, configure) {
  const server = { send: (...given) => server.running.send(...given), lastLog: () => server.running.log.at(-1) }
  beforeAll(async () => {
    server.running = await serve(platform, configure)
  })
  afterAll(() => server.running.app.close())
  return server
}

const withBoth = (options) => (app) =>
  app.useGlobalPipes(new ModelPipe(options)).useGlobalInterceptors(new ModelInterceptor(app.get(Reflector)))

describe.each(Object.keys(PLATFORMS))('on %s', (platform) => {
  describe('with the pipe and the interceptor', () => {
    const server = started(platform, withBoth({}))
    const { send, lastLog } = server

    it.each([
      [
        '/parts/7?tag=a&filter[name]=b',
        { full_name: 'Ada' },
        [{ id: 7 }, { limit: 10, tag: ['a'], filter: { name: 'b' } }, 'Hello, Ada'],
      ],
      ['/keys/7?tag=a', { user: { full_name: 'Ada' } }, { id: 7, tag: ['a'], greeting: 'Hello, Ada' }],
      ['/keys/7', { user: { full_name: 'Ada' }, count: 2 }, { id: 7, tag: [], greeting: 'Hello, Ada', count: 2 }],
      ['/list', [{ full_name: 'Ada' }], ['Hello, Ada']],
      ['/schema', [{ full_name: 'Ada' }], ['Hello, Ada']],
      ['/survey', new URLSearchParams('topics=a&note='), { agrees: false, topics: ['a'], note: null }],
      ['/plain', { anything: 1 }, { anything: 1 }],
      ['/numbers', ['1'], [1]],
      ['/account', undefined, ADA],
      ['/accounts', undefined, [ADA, { full_name: 'Bo', age: 30, id: 2 }]],
      ['/text?text=<b>', undefined, '<b>'],
      ['/text', undefined, null],
      ['/status/200', undefined, ADA],
      ['/status/202', undefined, { id: 1 }],
    ])('answers %s', async (path, body, json) => {
      expect((await send(path, body)).json).toEqual(json)
    })

    it("gives NestJS's 400 with every issue, and runs no handler", async () => {
      calls.length = 0
      expect((await send('/parts/1', { age: -1 })).json).toEqual({
        statusCode: 400,
        error: 'Bad Request',
        message: ['full_name: This field is required', 'age: Expected 0 or more'],
      })
      expect((await send('/keys/1', { user: {} })).json.message).toEqual(['user.full_name: This field is required'])
      expect((await send('/parts/1', '{"full_name":')).status).toBe(400)
      expect((await send('/parts/1', { full_name: 'x'.repeat(platform === 'express' ? 110_000 : 2000) })).status).toBe(
        413,
      )
      expect(calls).toEqual([])
    })

    it('gives each waiting check its own request', async () => {
      const answers = await Promise.all(
        ['a', 'b', 'a'].map((taken) => send('/signup', { name: 'a' }, { 'x-taken': taken })),
      )
      expect(answers.map(({ json }) => json.message ?? json)).toEqual([['name: Taken'], { name: 'a' }, ['name: Taken']])
    })

    it('parses what a decorator of the app gives', async () => {
      expect((await send('/version', undefined, { 'x-version': '2' })).json).toEqual({ version: 2 })
    })

    it('puts uploads in the body as files', async () => {
      const upload = (type) => send('/photo', formOf({ caption: 'Me', image: new File(['pixels'], 'a.png', { type }) }))
      expect((await upload('image/png')).json).toEqual(['Me', 'a.png', 'pixels'])
      expect((await upload('text/plain')).json.message).toEqual([expect.stringMatching(/^image: /)])
    })

    it.each([
      ['/changed', undefined, 'does not fit its model'],
      ['/status/201', undefined, 'no @Returns for the status 201'],
      ['/erased', [{}], 'keeps no type for the items'],
      ['/headers', undefined, 'runs no pipe on @Headers()'],
      ['/itself', undefined, 'passthrough'],
    ])('answers %s with a 500, and logs why', async (path, body, reason) => {
      expect((await send(path, body)).json).toEqual(HIDDEN)
      expect(lastLog()).toContain(reason)
      expect(lastLog()).not.toContain('hunter2')
    })

    it.each(['3.0.0', '3.1.0'])('has a valid OpenAPI %s document', async (version) => {
      const config = new DocumentBuilder().setOpenAPIVersion(version).build()
      const document = createDocument(server.running.app, config)
      const { paths, components } = document
      const json = (name) => ({ 'application/json': { schema: { $ref: `#/components/schemas/${name}` } } })
      expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true })
      expect(paths['/parts/{id}'].post).toMatchObject({
        summary: 'Every part',
        requestBody: { content: json('NewUser') },
      })
      expect(paths['/parts/{id}'].post.parameters.map(({ name }) => name).sort()).toEqual([
        'filter',
        'id',
        'limit',
        'tag',
      ])
      expect(paths['/keys/{id}'].post.parameters).toContainEqual(
        expect.objectContaining({ name: 'tag', required: false }),
      )
      expect(paths['/keys/{id}'].post.requestBody.content['application/json'].schema.allOf).toHaveLength(2)
      expect(paths['/list'].post.requestBody.content['application/json'].schema.items).toEqual(
        json('NewUser')['application/json'].schema,
      )
      expect(paths['/account'].get.responses).toEqual({ 200: { description: 'The user', content: json('User') } })
      expect(Object.keys(paths['/photo'].post.requestBody.content)).toEqual(['multipart/form-data'])
      expect(components.schemas.NewUser.required).toEqual(['full_name'])
      expect(Object.keys(components.schemas).sort()).toEqual([
        'Ids',
        'NewUser',
        'Photo',
        'Plain',
        'Signup',
        'Survey',
        'User',
      ])
      expect(JSON.stringify([document, SwaggerModule.createDocument(server.running.app, config)])).not.toContain(
        'x-modelcast',
      )
    })
  })

  describe("with errors: 'fastapi'", () => {
    const server = started(platform, withBoth({ errors: 'fastapi' }))

    it.each([
      ['/parts/x', { full_name: 'a' }, { type: 'int_parsing', loc: ['path', 'id'] }],
      ['/list', [{}], { type: 'missing', loc: ['body', 0, 'full_name'] }],
    ])('answers %s with a 422', async (path, body, issue) => {
      expect(await server.send(path, body)).toMatchObject({ status: 422, json: { detail: [issue] } })
      const { paths } = createDocument(server.running.app, new DocumentBuilder().build())
      expect(paths['/list'].post.responses).toHaveProperty('422')
    })
  })

  describe('with the interceptor alone', () => {
    const { send, lastLog } = started(platform, (app) => {
      // The other apps here have made pipes.
      setUp.hasPipe = false
      app.useGlobalInterceptors(new ModelInterceptor())
    })

    it('refuses a route whose models nothing would validate', async () => {
      expect((await send('/survey', {})).json).toEqual(HIDDEN)
      expect(lastLog()).toContain('nothing validates its models')
      expect((await send('/list', [{ full_name: 'Ada' }])).json).toEqual(['Hello, Ada'])
    })
  })

  describe('with the pipe alone', () => {
    const { send, lastLog } = started(platform, (app) => app.useGlobalPipes(new ModelPipe()))

    it('still parses requests and checks replies', async () => {
      expect((await send('/list', [{ full_name: 'Ada' }])).json).toEqual(['Hello, Ada'])
      expect((await send('/account')).json).toEqual(ADA)
    })

    it.each([
      ['/signup', { name: 'a' }, 'needs the request'],
      ['/erased', [{}], 'keeps no type for the items'],
    ])('refuses %s', async (path, body, reason) => {
      expect((await send(path, body)).json).toEqual(HIDDEN)
      expect(lastLog()).toContain(reason)
    })
  })
})

it.each([
  [undefined, 'emitDecoratorMetadata'],
  [Function, 'Import it without "type"'],
])('refuses a body whose type at run time is %s', (metatype, advice) => {
  expect(() => new ModelPipe().transform({ a: 1 }, { type: 'body', metatype }).a).toThrow(advice)
})
