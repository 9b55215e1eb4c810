import { type Infer, type Init, Model, type Wire, type WireInput } from '@modelcast/core'
import { expectTypeOf, it } from 'vitest'
import { type CardBrand, cardBrand, Decimal, Temporal, t } from '.'

class Order extends Model({
  day: t.date(),
  opens: t.time().default('09:00'),
  wait: t.duration().optional(),
  total: t.decimal({ min: 0, max: '9.99', multipleOf: new Decimal('0.01') }),
  site: t.httpUrl().nullable(),
  contact: t.email().brand<'Email'>(),
}) {}

it('gives each field its value', () => {
  expectTypeOf<Order['day']>().toEqualTypeOf<Temporal.PlainDate>()
  expectTypeOf<Order['opens']>().toEqualTypeOf<Temporal.PlainTime>()
  expectTypeOf<Order['wait']>().toEqualTypeOf<Temporal.Duration | undefined>()
  expectTypeOf<Order['total']>().toEqualTypeOf<Decimal>()
  expectTypeOf<Order['site']>().toEqualTypeOf<URL | null>()
  expectTypeOf<Infer<ReturnType<typeof t.ip | typeof t.postgresDsn | typeof t.paymentCard>>>().toEqualTypeOf<string>()
  expectTypeOf(cardBrand('')).toEqualTypeOf<CardBrand>()
})

it('takes values or their text in a constructor', () => {
  expectTypeOf<Init<typeof Order>['day']>().toEqualTypeOf<Temporal.PlainDate | string>()
  new Order({ day: Temporal.Now.plainDateISO(), total: 1n, site: new URL('https://example.com'), contact: '' })
  // @ts-expect-error a moment is not a day
  new Order({ day: new Date(), total: '1', site: null, contact: '' })
})

it('is text on the wire', () => {
  expectTypeOf<Wire<typeof Order>['day' | 'opens' | 'total' | 'contact']>().toEqualTypeOf<string>()
  expectTypeOf<WireInput<typeof Order>['total']>().toEqualTypeOf<string | number>()
})

it('keeps the methods of a frozen value', () => {
  class Rate extends Model({ day: t.date(), rate: t.decimal() }, { frozen: true }) {}
  expectTypeOf<Rate['day']>().toEqualTypeOf<Temporal.PlainDate>()
  expectTypeOf<Rate['rate']>().toEqualTypeOf<Decimal>()
})

it('refuses wrong options', () => {
  // @ts-expect-error a bound is a date or its text
  t.date({ min: 0 })
  // @ts-expect-error misspelt
  t.decimal({ places: 2 })
  // @ts-expect-error schemes are a list
  t.url({ schemes: 'https' })
})
