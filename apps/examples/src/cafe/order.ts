import { Decimal, Model, t } from 'modelcast'
import { isCream, PRICES, SAUCES, Sauce, Style, Topping } from './menu'

/** What a customer sends to order waffles. */
export class NewOrder extends Model(
  {
    customer: t.string({ trim: true, minLength: 1, maxLength: 50 }),
    style: t.enum(Style),
    sauce: t.enum(Sauce).nullable().default(null),
    toppings: t
      .array(Topping, { unique: true, maxLength: 4 })
      .check((toppings) => toppings.filter(isCream).length <= 1 || 'Choose one cream', { code: 'one_cream' })
      .default([]),
    quantity: t.int({ min: 1, max: 12 }).default(1),
    card: t.secret(t.paymentCard()),
  },
  { extra: 'forbid' },
).rule(
  ['style', 'sauce'],
  ({ style, sauce }) =>
    sauce === null || SAUCES[style].includes(sauce) || `A ${style} waffle takes ${SAUCES[style].join(' or ')}`,
  { at: 'sauce', code: 'sauce_style' },
) {}

/** Changes to an order. What it leaves out stays as it is. */
export class OrderPatch extends NewOrder.partial() {}

/** An order that was taken. Its card is kept, and never written. */
export class Order extends NewOrder.extend(
  { id: t.uuid(), placedAt: t.datetime(), card: NewOrder.fields.card.exclude() },
  { computed: { total: t.decimal({ decimalPlaces: 2 }) }, defaultsRequired: true },
) {
  get total(): Decimal {
    const extras = this.toppings.length + (this.sauce === null ? 0 : 1)
    return new Decimal(PRICES.extra).times(extras).plus(PRICES[this.style]).times(this.quantity)
  }
}

/** The path parameters that name one order. */
export const OrderPath = t.object({ id: t.uuid() })

/** The query string of a search for orders. */
export class OrderSearch extends Model(
  {
    style: t.enum(Style).optional(),
    toppings: t.array(Topping).alias('topping').default([]),
    limit: t.int({ min: 1, max: 100 }).default(20),
  },
  { extra: 'forbid', emptyAsAbsent: true },
) {
  matches(order: Order): boolean {
    const hasToppings = this.toppings.every((topping) => order.toppings.includes(topping))
    return hasToppings && (this.style === undefined || this.style === order.style)
  }
}
