import { Model, t } from '@modelcast/core'
import { expectTypeOf, test } from 'vitest'
import { partialReader } from '../index'

class Line extends Model({ sku: t.string(), key: t.secret(t.string()) }) {
  label(): string {
    return this.sku
  }
}
class Order extends Model({ at: t.datetime(), lines: t.array(Line), counts: t.record(t.int()), any: t.unknown() }) {}

test('the value so far is deeply partial, without methods or secrets, and the end is whole', () => {
  const reader = partialReader(Order)
  const order = reader.push('')
  expectTypeOf(order?.at).toEqualTypeOf<Date | undefined>()
  expectTypeOf(order?.counts?.a).toEqualTypeOf<number | undefined>()
  expectTypeOf(order?.any).toBeUnknown()
  expectTypeOf(order?.lines).toEqualTypeOf<({ sku?: string; key?: never } | undefined)[] | undefined>()
  expectTypeOf(reader.end()).toEqualTypeOf<Order>()
})
