import { Hono } from 'hono'
import { copy, typeOf, ValidationError } from 'modelcast'
import { openApiDocument } from './openapi'
import { NewOrder, Order, OrderPatch, OrderPath, OrderSearch } from './order'
import { body, path, query, requireJson, unprocessable } from './validation'

const NOT_FOUND = { detail: 'There is no such order' }

/** The café's API, which keeps its orders in a Map. */
export function createApp(orders: Map<string, Order> = new Map()) {
  return new Hono()
    .post('/orders', requireJson, body(typeOf(NewOrder)), (c) => {
      const order = new Order({ ...c.req.valid('json'), id: crypto.randomUUID(), placedAt: new Date() })
      orders.set(order.id, order)
      return c.json(order, 201)
    })
    .get('/orders', query(typeOf(OrderSearch)), (c) => {
      const search = c.req.valid('query')
      return c.json([...orders.values()].filter((order) => search.matches(order)).slice(0, search.limit), 200)
    })
    .get('/orders/:id', path(OrderPath), (c) => {
      const order = orders.get(c.req.valid('param').id)
      return order ? c.json(order, 200) : c.json(NOT_FOUND, 404)
    })
    .patch('/orders/:id', requireJson, path(OrderPath), body(typeOf(OrderPatch)), (c) => {
      const order = orders.get(c.req.valid('param').id)
      if (!order) return c.json(NOT_FOUND, 404)
      try {
        // A patch that is valid by itself may still clash with the rest of the order, so `copy` runs the rules again.
        const changed = copy(order, { update: c.req.valid('json') })
        orders.set(changed.id, changed)
        return c.json(changed, 200)
      } catch (error) {
        if (error instanceof ValidationError) return unprocessable(c, error, 'body')
        throw error
      }
    })
    .get('/openapi.json', (c) => c.json(openApiDocument()))
}
