import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { toJsonValue } from 'modelcast'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { damaged, seeded } from '../../../../test/random'
import { createApp } from './app'
import { Members } from './members'
import { NewOrder } from './order'

const CARD = '4242424242424242'
const ANN = { customer: 'Ann', style: 'brussels', sauce: 'caramel', toppings: ['banana', 'ice_cream'], card: CARD }

function openCafe(folder = 'unused') {
  const orders = new Map()
  const app = createApp(new Members(folder), orders)
  async function send(method, path, body) {
    const headers = { 'content-type': 'application/json' }
    const response = await app.request(path, { method, headers, body: JSON.stringify(body) })
    return { status: response.status, body: await response.json() }
  }
  return { orders, app, send }
}

const faults = ({ status, body }) => [status, ...body.detail.map(({ loc, type }) => `${loc.join('.')} ${type}`)]

describe('POST /orders', () => {
  it('takes an order, prices it, and keeps the card without showing it', async () => {
    const { orders, send } = openCafe()
    const { status, body } = await send('POST', '/orders', { ...ANN, quantity: 3 })
    const { card: _, ...shown } = ANN
    expect(status).toBe(201)
    expect(body).toEqual({ ...shown, quantity: 3, total: '19.80', id: body.id, placedAt: expect.any(String) })
    expect(orders.get(body.id).card.reveal()).toBe(CARD)
    expect(await send('GET', `/orders/${body.id}`)).toEqual({ status: 200, body })
  })

  it.each([
    [{ style: 'liege' }, ['body.sauce sauce_style']],
    [{ toppings: ['ice_cream', 'whipped_cream'] }, ['body.toppings one_cream']],
    [{ toppings: ['bacon'] }, ['body.toppings.0 enum']],
    [{ total: '0.00' }, ['body.total extra_forbidden']],
    [{ card: '**********' }, ['body.card secret_masked']],
    [{ customer: ' ', style: 'liege' }, ['body.customer string_too_short', 'body.sauce sauce_style']],
  ])('answers 422 for %j', async (change, expected) => {
    const { orders, send } = openCafe()
    expect(faults(await send('POST', '/orders', { ...ANN, ...change }))).toEqual([422, ...expected])
    expect(orders.size).toBe(0)
  })

  it('does not echo a card that it refuses', async () => {
    const answer = await openCafe().send('POST', '/orders', { ...ANN, card: '4242424242424241' })
    expect(faults(answer)).toEqual([422, 'body.card payment_card_number_luhn'])
    expect(JSON.stringify(answer)).not.toContain('4242')
  })

  it.each([
    ['application/json', '{"customer":', 400],
    ['text/plain', JSON.stringify(ANN), 415],
  ])('refuses a body that is not JSON, sent as %s', async (type, body, status) => {
    const response = await openCafe().app.request('/orders', {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    })
    expect(response.status).toBe(status)
  })

  it('takes every generated order as it was sent', async () => {
    const { send } = openCafe()
    const isTaken = async (order) => {
      const { card, ...shown } = toJsonValue(order, { revealSecrets: true })
      const { status, body } = await send('POST', '/orders', { ...shown, card })
      expect({ status, body }).toMatchObject({ status: 201, body: shown })
      expect(JSON.stringify(body)).not.toContain(card)
    }
    await fc.assert(fc.asyncProperty(arbitrary(NewOrder), isTaken), seeded(100))
  })

  it('answers a damaged order with 201 or 422, and never with the card', async () => {
    const { send } = openCafe()
    const isAnswered = async (order) => {
      const { status, body } = await send('POST', '/orders', order)
      expect([201, 422]).toContain(status)
      expect(JSON.stringify(body)).not.toContain(CARD)
    }
    await fc.assert(fc.asyncProperty(damaged(ANN), isAnswered), seeded(100))
  })
})

describe('PATCH /orders/:id', () => {
  async function patch(change) {
    const { send } = openCafe()
    const { body: before } = await send('POST', '/orders', { ...ANN, quantity: 2 })
    const answer = await send('PATCH', `/orders/${before.id}`, change)
    return { before, answer, after: (await send('GET', `/orders/${before.id}`)).body }
  }

  it('changes only what was sent, and fills no default', async () => {
    const { before, answer, after } = await patch({ sauce: null })
    expect(answer).toEqual({ status: 200, body: { ...before, sauce: null, total: '11.80' } })
    expect(after).toEqual(answer.body)
  })

  it.each([
    [{ style: 'liege' }, 'body.sauce sauce_style'],
    [{ quantity: 0 }, 'body.quantity greater_than_equal'],
    [{ id: crypto.randomUUID() }, 'body.id extra_forbidden'],
  ])('refuses %j, and leaves the order as it was', async (change, fault) => {
    const { before, answer, after } = await patch(change)
    expect(faults(answer)).toEqual([422, fault])
    expect(after).toEqual(before)
  })

  it('tells an unknown id from a malformed one', async () => {
    const { send } = openCafe()
    expect((await send('PATCH', `/orders/${crypto.randomUUID()}`, {})).status).toBe(404)
    expect(faults(await send('PATCH', '/orders/7', {}))).toEqual([422, 'path.id uuid_parsing'])
  })
})

describe('GET /orders', () => {
  it.each([
    ['', ['Ann', 'Bo']],
    ['?topping=banana', ['Ann', 'Bo']],
    ['?topping=banana&topping=ice_cream', ['Ann']],
    ['?style=liege&limit=', ['Bo']],
    ['?limit=1', ['Ann']],
  ])('finds the orders for "%s"', async (query, customers) => {
    const { send } = openCafe()
    await send('POST', '/orders', ANN)
    await send('POST', '/orders', { customer: 'Bo', style: 'liege', toppings: ['banana'], card: CARD })
    expect((await send('GET', `/orders${query}`)).body.map(({ customer }) => customer)).toEqual(customers)
  })

  it('answers 422 for a bad query', async () => {
    const answer = await openCafe().send('GET', '/orders?limit=all&colour=red')
    expect(faults(answer)).toEqual([422, 'query.limit int_parsing', 'query.colour extra_forbidden'])
  })
})

describe('POST /members', () => {
  const BO = { name: 'bobo', email: 'bo@example.com' }
  let folder = ''
  beforeEach(async () => {
    folder = await mkdtemp(join(tmpdir(), 'cafe-'))
  })
  afterEach(() => rm(folder, { recursive: true }))

  it("reports a taken name with the request's other issues, also after a restart", async () => {
    expect(await openCafe(folder).send('POST', '/members', BO)).toEqual({ status: 201, body: BO })
    const answer = await openCafe(folder).send('POST', '/members', { name: ' BoBo', email: 'bo', age: 7 })
    expect(faults(answer)).toEqual([422, 'body.name name_taken', 'body.email value_error', 'body.age extra_forbidden'])
    expect(JSON.parse(await readFile(join(folder, 'member-bobo.json'), 'utf8'))).toEqual(BO)
  })

  it('gives a name to only one of those who ask at once', async () => {
    const { send } = openCafe(folder)
    const answers = await Promise.all([1, 2, 3].map(() => send('POST', '/members', BO)))
    const taken = [422, 'body.name name_taken']
    expect(answers.filter(({ status }) => status !== 201).map(faults)).toEqual([taken, taken])
  })

  it('keeps a malformed name from the store', async () => {
    const answer = await openCafe(folder).send('POST', '/members', { ...BO, name: 'a/b\0' })
    expect(faults(answer)).toEqual([422, 'body.name string_pattern_mismatch'])
    expect(await readdir(folder)).toEqual([])
  })

  it('fails, and does not call the name free, when the store is broken', async () => {
    await writeFile(join(folder, 'file'), '')
    const { app, send } = openCafe(join(folder, 'file'))
    app.onError((error, c) => c.json(`${error.syscall} ${error.code}`, 500))
    expect(await send('POST', '/members', BO)).toEqual({ status: 500, body: 'stat ENOTDIR' })
  })
})
