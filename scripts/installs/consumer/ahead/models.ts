// Models with each sort of generated code, and classes in the forms that a minifier rewrites.
import { Model, t, toSnake } from 'modelcast'

export class Address extends Model(
  { straße: t.string(), zip: t.string({ pattern: /^\d{5}$/ }), position: t.tuple([t.number(), t.number()]).optional() },
  { frozen: true, extra: 'forbid' },
) {}

export class Item extends Model(
  {
    sku: t.string(),
    quantity: t.int({ min: 1, max: 1000 }),
    unitPrice: t.number(),
    tags: t.array(t.string()).default([]),
  },
  { aliasGenerator: toSnake },
).rule(({ unitPrice }) => unitPrice >= 0, { at: 'unitPrice' }) {
  #views = 0

  view(): number {
    return ++this.#views
  }
}

class Card extends Model({ kind: t.literal('card'), last4: t.string() }) {
  constructor(init: { kind: 'card'; last4: string }) {
    super({ ...init, last4: init.last4.slice(-4) })
  }
}

class Cash extends Model({ kind: t.literal('cash') }) {
  isCounted = false
}

export class Order extends Model({
  id: t.uuid(),
  created: t.datetime(),
  address: Address,
  items: t.array(Item),
  payment: t.union([Card, Cash], { discriminator: 'kind' }),
  meta: t.json(t.object({ channel: t.union([t.int(), t.string()]) })).optional(),
  replaces: t.lazy<Order>(() => Order).optional(),
}) {}

export class Signup extends Model({
  name: t.string().checkAsync(async (name) => name !== 'taken'),
  address: Address,
}) {}
