// A model of one build nests in a model of the other, both ways round.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import * as esm from 'modelcast'

const commonJs = createRequire(import.meta.url)('modelcast')
assert.notEqual(esm.Model, commonJs.Model, 'Both builds must be loaded.')

for (const [inner, outer] of [
  [esm, commonJs],
  [commonJs, esm],
]) {
  const fields = { price: inner.t.decimal({ gt: 0 }), due: inner.t.date(), code: inner.t.secret() }
  class Line extends inner.Model(fields, { frozen: true }) {}
  class Order extends outer.Model({ lines: outer.t.array(Line) }, { frozen: true }) {}
  const input = { lines: [{ price: '1.50', due: '2032-06-21', code: 'hunter2' }] }

  const order = Order.parse(input)
  const price = new outer.Decimal('1.5')
  const built = new Order({
    lines: [new Line({ price, due: outer.Temporal.PlainDate.from('2032-06-21'), code: 'hunter2' })],
  })
  assert.ok(order.lines[0] instanceof Line)
  assert.ok(outer.equals(order, built))
  assert.equal(outer.hash(order), inner.hash(built))
  assert.equal(outer.toJson(order), '{"lines":[{"price":"1.5","due":"2032-06-21","code":"**********"}]}')
  assert.ok(inner.equals(inner.fromJson(Order, JSON.stringify(input)), order))
  assert.equal(outer.jsonSchema(Order).$defs.Line.properties.due.format, 'date')

  const { error } = Order.safeParse({ lines: [{ ...input.lines[0], price: 0 }] })
  assert.ok(error instanceof inner.ValidationError && error instanceof outer.ValidationError)
  assert.deepEqual(error.issues[0].path, ['lines', 0, 'price'])
}
