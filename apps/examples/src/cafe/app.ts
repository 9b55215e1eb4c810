import { Hono } from 'hono'
import { copy, typeOf, ValidationError } from 'modelcast'
import { Member, type Members, TAKEN } from './members'
import { openApiDocument } from './openapi'
import { NewOrder, Order, OrderPatch, OrderPath, OrderSearch } from './order'
import { body, bodyWith, path, query, requireJson, unprocessable } from './validation'

const NOT_FOUND = { detail: 'There is no such order' }

/** The café's API. It keeps its members in a store, and its orders in a Map. */
export function createApp(members: Members, orders: Map<string, Order> = new Map()) {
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
    .post('/members', requireJson, bodyWith(typeOf(Member), members), async (c) => {
      const member = c.req.valid('json')
      if (await members.add(member)) return c.json(member, 201)
      return unprocessable(c, new ValidationError([{ ...TAKEN, path: ['name'], params: {} }]), 'body')
    })
    .get('/openapi.json', (c) => c.json(openApiDocument()))
}
