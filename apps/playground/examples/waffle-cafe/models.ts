import { Model, t } from 'modelcast'

const Sauce = t.enum(['chocolate', 'caramel'])
const Cream = t.enum(['whipped cream', 'ice cream'])
const Fruit = t.enum(['strawberries', 'banana', 'cherries'])

class Waffle extends Model({
  style: t.enum(['Brussels', 'Liège']),
  quantity: t.int({ min: 1, max: 12 }).default(1),
  toppings: t
    .array(t.union([Sauce, Cream, Fruit]))
    .check(
      (all) => all.filter((one) => one.endsWith('cream')).length <= 1,
      { code: 'one_cream', message: 'One cream is plenty' },
    ),
}).rule(
  // A rule reads several fields, and runs whenever those are valid.
  ['style', 'toppings'],
  ({ style, toppings }) =>
    style !== 'Liège' ||
    !toppings.includes('caramel') ||
    'A Liège waffle is caramelised already',
  { at: 'toppings', code: 'wrong_sauce' },
) {}

// This order has four things wrong with it. Click an issue to go there.
export default class Order extends Model({
  table: t.int({ min: 1 }),
  email: t.email().optional(),
  waffles: t.array(Waffle, { minLength: 1 }),
}) {
  get count(): number {
    return this.waffles.reduce((sum, { quantity }) => sum + quantity, 0)
  }
}
