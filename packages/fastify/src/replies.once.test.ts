import { Model, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { account, User } from '../../http/test/models'
import { serve } from '../test/serve'

const ADA = { full_name: 'Ada', age: 30, id: 1 }
const replying = async (response, handler, server?) =>
  (await serve((app) => app.get('/', { schema: { response } }, handler), {}, server))('/')

describe('a reply', () => {
  it.each([
    ["a subclass's instance", User, account, ADA],
    ['values by field name', User, () => ({ id: 1, fullName: 'Ada', passwordHash: 'hunter2' }), ADA],
    ['a list', t.array(User), () => [account()], [ADA]],
    ['a string', t.string(), () => 'text', 'text'],
    ['null', t.int().nullable(), async () => null, null],
  ])('that is %s is written as its model says', async (_, type, handler, json) => {
    expect(await replying({ 200: type }, handler)).toMatchObject({ status: 200, text: JSON.stringify(json), json })
  })

  it("is on a codec's value side", async () => {
    const cents = t.codec(t.number(), t.int(), { decode: (euros) => euros * 100, encode: (value) => value / 100 })
    expect((await replying({ 200: Model({ price: cents }) }, () => ({ price: 300 }))).json).toEqual({ price: 3 })
  })

  it('keeps every digit', async () => {
    const Big = Model({ n: t.bigint() }, { json: { bigint: 'number' } })
    expect((await replying({ 200: Big }, () => ({ n: 12345678901234567890n }))).text).toBe('{"n":12345678901234567890}')
  })

  it.each([
    ['a changed instance', () => Object.assign(account(), { id: 'hunter2' })],
    ["a subclass's wrong field", () => Object.assign(account(), { passwordHash: ['hunter2'] })],
    ['wrong values', () => ({ id: 'hunter2' })],
    ['a string', () => 'hunter2'],
    ['absent', (_, reply) => void reply.send()],
    ['wrong for a 404', (_, reply) => reply.code(404).send({ id: 'hunter2' })],
  ])('that is %s is a 500, and is neither sent nor logged', async (_, handler) => {
    const lines = []
    const stream = { write: (line) => lines.push(line) }
    const { json } = await replying({ 200: User, '4xx': User }, handler, { logger: { stream } })
    expect(json).toEqual({
      statusCode: 500,
      error: 'Internal Server Error',
      message: 'The reply does not fit its model',
    })
    expect(lines.join()).toContain('issue')
    expect(lines.join()).not.toContain('hunter2')
  })

  it.each([
    [200, { id: 1 }],
    [201, ADA],
    [404, { age: 30 }],
  ])('with the status %i takes the nearest model or JSON Schema', async (status, json) => {
    const response = {
      200: { type: 'object', properties: { id: { type: 'integer' } } },
      '2XX': User,
      default: t.object({ age: t.int() }),
    }
    const values = { id: 1, age: 30, fullName: 'Ada' }
    expect((await replying(response, (_, reply) => reply.code(status).send(values))).json).toEqual(json)
  })

  it("leaves a thrown error in Fastify's shape", async () => {
    const { json } = await replying({ default: User }, () =>
      Promise.reject(Object.assign(new Error('Gone'), { statusCode: 410 })),
    )
    expect(json).toEqual({ statusCode: 410, error: 'Gone', message: 'Gone' })
  })

  it("gives the app's own serializer only the declared fields", async () => {
    const { text } = await replying({ 200: User }, (_, reply) =>
      reply
        .type('text/csv')
        .serializer((row) => Object.values(row).join())
        .send(account()),
    )
    expect(text).toBe('Ada,30,1')
  })
})
