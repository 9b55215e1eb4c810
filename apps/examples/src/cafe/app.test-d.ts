import { hc, type InferResponseType } from 'hono/client'
import type { Wire } from 'modelcast'
import { describe, expectTypeOf, it } from 'vitest'
import type { createApp } from './app'
import { Style } from './menu'
import type { Order } from './order'

const { orders } = hc<ReturnType<typeof createApp>>('/')

describe("the café through Hono's client", () => {
  it('answers with the wire form, which has the total and no card', () => {
    type Created = InferResponseType<typeof orders.$post, 201>
    expectTypeOf<Created>().toEqualTypeOf<Wire<typeof Order>>()
    expectTypeOf<Created['total' | 'placedAt']>().toEqualTypeOf<string>()
    expectTypeOf<Created>().not.toHaveProperty('card')
  })

  it('holds a request to the wire form', () => {
    orders.$post({ json: { customer: 'Ann', style: Style.Liege, card: '4242424242424242' } })
    // @ts-expect-error The card is required.
    orders.$post({ json: { customer: 'Ann', style: Style.Liege } })
    // @ts-expect-error There is no such style.
    orders[':id'].$patch({ param: { id: '' }, json: { style: 'square' } })
  })
})
