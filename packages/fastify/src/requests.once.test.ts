import formbody from '@fastify/formbody'
import multipart from '@fastify/multipart'
import { Model, t } from '@modelcast/core'
import { describe, expect, it, vi } from 'vitest'
import { Ids, NewUser, Page, Photo, Signup, Survey } from '../../http/test/models'
import { formOf } from '../../http/test/send'
import { serve } from '../test/serve'

const echo = (request) => ({ body: request.body })
const posting = (body, route = {}, ...options) =>
  serve((app) => app.post('/', { schema: { body }, handler: echo, ...route }), ...options)
const everyPart = { params: Ids, querystring: Page, body: NewUser }

describe('a request', () => {
  it('reaches the handler as instances', async () => {
    const send = await serve((app) =>
      app.post('/:id', { schema: everyPart }, ({ params, query, body }) => [params, query, body.greet()]),
    )
    expect((await send('/7?tag=a&filter[name]=b', { full_name: 'Ada' })).json).toEqual([
      { id: 7 },
      { limit: 10, tag: ['a'], filter: { name: 'b' } },
      'Hello, Ada',
    ])
  })

  it("gets Fastify's 400 with the issues of every part, and no handler", async () => {
    const handler = vi.fn()
    const onError = vi.fn(async () => {})
    const send = await serve((app) => app.post('/:id', { schema: everyPart, onError }, handler))
    const { json } = await send('/x?limit=51', { age: -1 })
    expect(json).toMatchObject({ statusCode: 400, code: 'FST_ERR_VALIDATION', error: 'Bad Request' })
    expect(json.message).toMatch(/^params\/id .*, querystring\/limit .*, body\/full_name .*, body\/age /)
    expect(onError.mock.calls[0][2].validation[3]).toMatchObject({
      keyword: 'greater_than_equal',
      instancePath: '/age',
    })
    expect(handler).not.toHaveBeenCalled()
  })

  it("gets FastAPI's 422 on request, whatever the default reply is", async () => {
    const schema = { ...everyPart, response: { default: NewUser } }
    const send = await serve((app) => app.post('/:id', { schema }, echo), { errors: 'fastapi' })
    const { status, json } = await send('/x', {})
    expect([status, json.detail.map(({ type, loc }) => [type, ...loc])]).toEqual([
      422,
      [
        ['int_parsing', 'path', 'id'],
        ['missing', 'body', 'full_name'],
      ],
    ])
  })

  it('goes on under attachValidation, with the body as it was sent', async () => {
    const handler = ({ validationError, body }) => [validationError.validationContext, body]
    const send = await posting(NewUser, { attachValidation: true, handler })
    expect((await send('/', { age: 1 })).json).toEqual(['body', { age: 1 }])
  })

  it('has its headers read in any letter case', async () => {
    const headers = Model({ apiVersion: t.int().alias('X-Api-Version') })
    const send = await serve((app) => app.get('/', { schema: { headers } }, (request) => [request.headers.apiversion]))
    expect((await send('/', undefined, { 'x-api-version': '2' })).json).toEqual([2])
    expect((await send('/')).json.message).toBe('headers/X-Api-Version This field is required')
  })

  it('is the context of waiting checks', async () => {
    const send = await posting(Signup)
    expect((await send('/', { name: 'a' }, { 'x-taken': 'a' })).json.message).toBe('body/name Taken')
    expect((await send('/', { name: 'b' }, { 'x-taken': 'a' })).json).toEqual({ body: { name: 'b' } })
  })

  it.each([
    ['throws', t.int().check(() => JSON.parse('{'))],
    ['rejects', t.int().checkAsync(async () => null.length)],
  ])('is a 500 if a check %s by mistake', async (_, type) => {
    const handler = vi.fn()
    expect((await (await posting(type, { handler }))('/', '1')).status).toBe(500)
    expect(handler).not.toHaveBeenCalled()
  })

  it('is parsed before any preHandler hook', async () => {
    const send = await serve((app) => {
      app.addHook('preHandler', async (request, reply) => reply.send([request.body.greet()]))
      app.post('/', { schema: { body: NewUser } }, echo)
    })
    expect((await send('/', { full_name: 'Ada' })).json).toEqual(['Hello, Ada'])
  })

  it('may have a JSON Schema for another part', async () => {
    const querystring = { type: 'object', properties: { n: { type: 'integer' } } }
    const send = await serve((app) => app.post('/', { schema: { querystring, body: NewUser } }, ({ query }) => query))
    expect((await send('/?n=1', { full_name: 'a' })).json).toEqual({ n: 1 })
    expect((await send('/?n=x', { full_name: 'a' })).json.message).toBe('querystring/n must be integer')
  })
})

describe('a JSON body', () => {
  const Big = Model({ n: t.bigint() })
  const LONG = '{"n":12345678901234567890}'

  it('keeps every digit, though a hook has looked at it', async () => {
    const seen = []
    const send = await posting(Big, { preValidation: async ({ body }) => void seen.push(Object.keys(body)) })
    expect((await send('/', LONG)).text).toContain('12345678901234567890')
    expect(seen).toEqual([['n']])
  })

  it.each([
    ['changes', async (request) => void Object.assign(request.body, { full_name: 'Bo' })],
    ['replaces', async (request) => void Object.assign(request, { body: { full_name: 'Bo' } })],
  ])('is read as a hook that %s it left it', async (_, preValidation) => {
    const send = await posting(NewUser, { preValidation })
    expect((await send('/', { full_name: 'Ada' })).json.body.full_name).toBe('Bo')
  })

  it.each([
    ['broken', '{"a":', {}],
    ['empty', '', {}],
    ['too large', JSON.stringify({ a: 'x'.repeat(200) }), {}],
    ['with __proto__', '{"__proto__":{}}', {}],
    ['with an escaped __proto__', '{"\\u005f_proto__":{}}', {}],
    ['with a prototype in constructor', '{"constructor":{"prototype":{}}}', {}],
    ['with a byte order mark', '\ufeff{"a":1}', {}],
    ['of an unknown media type', '{}', { 'content-type': 'application/x-unknown' }],
  ])('that is %s gets what it gets without a model', async (_, text, headers) => {
    const addRoutes = (app) =>
      app.post('/model', { schema: { body: t.record(t.unknown()) } }, echo).post('/plain', echo)
    const send = await serve(addRoutes, { errors: 'fastapi' }, { bodyLimit: 100 })
    expect(await send('/model', text, headers)).toEqual(await send('/plain', text, headers))
  })

  it('gets a 404 where there is no route', async () => {
    expect((await (await posting(NewUser))('/other', {})).status).toBe(404)
  })

  it('loses __proto__ if Fastify is set to remove it', async () => {
    const send = await posting(t.unknown(), {}, {}, { onProtoPoisoning: 'remove' })
    expect((await send('/', '{"__proto__":{},"a":1}')).text).toBe('{"body":{"a":1}}')
  })
})

describe('a form', () => {
  it('is read by the rules for forms', async () => {
    const send = await serve(async (app) =>
      (await app.register(formbody)).post('/', { schema: { body: Survey } }, echo),
    )
    expect((await send('/', new URLSearchParams('topics=a&note='))).json.body).toEqual({
      agrees: false,
      topics: ['a'],
      note: null,
    })
  })

  it.each([{}, { attachFieldsToBody: true }])('has its uploads as files, under %o', async (options) => {
    const send = await serve(async (app) => {
      await app.register(multipart, { ...options, limits: { fileSize: 100, fieldSize: 20 } })
      app.post('/', { schema: { body: Photo } }, async ({ body }) => [
        body.caption,
        body.image.name,
        await body.image.text(),
      ])
    })
    const upload = (content, type = 'image/png', caption = 'Me') =>
      send('/', formOf({ caption, image: new File([content], 'a.png', { type }) }))
    expect((await upload('pixels')).json).toEqual(['Me', 'a.png', 'pixels'])
    expect((await upload('pixels', 'text/plain')).json.message).toMatch(/^body\/image /)
    expect((await upload('x'.repeat(101))).status).toBe(413)
    expect((await upload('pixels', 'image/png', 'x'.repeat(21))).status).toBe(413)
  })
})
