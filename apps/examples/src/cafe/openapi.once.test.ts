import { arbitrary } from '@modelcast/testing'
import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { toJsonValue } from 'modelcast'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../../test/random'
import { createApp } from './app'
import { Members } from './members'
import { NewOrder } from './order'

const app = createApp(new Members('unused'))
const document = await (await app.request('/openapi.json')).json()

/** Checks a value against the schema of a request body or a response. */
function validatorOf({ content }) {
  const schema = { ...content['application/json'].schema, components: document.components }
  return addFormats(new Ajv({ strict: false })).compile(schema)
}

async function post(order) {
  const headers = { 'content-type': 'application/json' }
  return (await app.request('/orders', { method: 'POST', headers, body: JSON.stringify(order) })).json()
}

describe("the café's OpenAPI document", () => {
  const { requestBody, responses } = document.paths['/orders'].post

  it('is valid', async () => {
    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true })
  })

  it('has every route', () => {
    const served = app.routes.map(({ method, path }) => `${method.toLowerCase()} ${path.replace(':id', '{id}')}`)
    const described = Object.entries(document.paths).flatMap(([path, { parameters: _, ...operations }]) =>
      Object.keys(operations).map((method) => `${method} ${path}`),
    )
    expect(new Set([...described, 'get /openapi.json'])).toEqual(new Set(served))
  })

  it('asks for the card, and promises the total in its place', () => {
    const { NewOrder, Order } = document.components.schemas
    expect(NewOrder.required).toEqual(['customer', 'style', 'card'])
    expect(Order.required).toEqual(expect.arrayContaining(['total', 'quantity']))
    expect(Order.properties).not.toHaveProperty('card')
    expect(document.paths['/orders'].get.parameters.map(({ name }) => name)).toEqual(['style', 'topping', 'limit'])
  })

  it('describes generated orders, and the answers to them', async () => {
    const [isRequest, isAnswer] = [validatorOf(requestBody), validatorOf(responses[201])]
    const isDescribed = async (order) => {
      const sent = toJsonValue(order, { revealSecrets: true })
      expect([isRequest(sent), isAnswer(await post(sent))]).toEqual([true, true])
    }
    await fc.assert(fc.asyncProperty(arbitrary(NewOrder), isDescribed), seeded(30))
  })

  it('describes a refusal', async () => {
    const sent = { style: 'square', quantity: 0 }
    expect([validatorOf(requestBody)(sent), validatorOf(responses[422])(await post(sent))]).toEqual([false, true])
  })
})
