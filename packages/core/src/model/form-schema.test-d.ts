import type { StandardSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf, test } from 'vitest'
import { type FormValues, formSchema, Model, t } from '../index'

class Row extends Model({ count: t.int().alias('n'), size: t.literal('s', 'm') }) {}
class Order extends Model({ rows: t.array(Row), at: t.datetime(), isGift: t.boolean().default(false) }) {}

test('a form holds text for numbers and dates, by name, in arrays that can be changed', () => {
  expectTypeOf<FormValues<typeof Order>['rows']>().toEqualTypeOf<{ count: number | string; size: 's' | 'm' | '' }[]>()
  expectTypeOf<Date | string>().toExtend<FormValues<typeof Order>['at']>()
  expectTypeOf<FormValues<typeof Order>['isGift']>().toEqualTypeOf<boolean | undefined>()
})

test('an instance can be the values of a form', () => {
  expectTypeOf<Order>().toExtend<FormValues<typeof Order>>()
})

test('formSchema is a Standard Schema from those values to the instance', () => {
  expectTypeOf(formSchema(Order)).toExtend<StandardSchemaV1<FormValues<typeof Order>, Order>>()
})
