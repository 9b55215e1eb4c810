import { type Issue, Model, t } from '@modelcast/core'
import { expectTypeOf, test } from 'vitest'
import { type ItemResult, readBatches, readItems, writeItems } from '../index'

class Order extends Model({ id: t.int() }) {}

test('a row narrows by its success', async () => {
  for await (const row of readItems(Order, new Response('').body as ReadableStream<Uint8Array>, { format: 'ndjson' })) {
    if (row.success) expectTypeOf(row.data).toEqualTypeOf<Order>()
    else expectTypeOf(row.issues).toEqualTypeOf<readonly Issue[]>()
  }
  for await (const rows of readBatches(t.int(), ['[]'], { format: 'array' })) {
    expectTypeOf(rows).toEqualTypeOf<ItemResult<number>[]>()
  }
})

test('the format is required, and a selection names the fields of an item', () => {
  // @ts-expect-error
  readItems(Order, [''], {})
  writeItems([new Order({ id: 1 })], { format: 'array', exclude: ['id'] })
  // @ts-expect-error
  writeItems([new Order({ id: 1 })], { format: 'array', exclude: ['other'] })
})
