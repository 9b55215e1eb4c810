import { t } from 'modelcast'

/** The kind of waffle. */
export enum Style {
  Brussels = 'brussels',
  Liege = 'liege',
  Buttermilk = 'buttermilk',
}

/** What is poured over a waffle. */
export enum Sauce {
  Chocolate = 'chocolate',
  Caramel = 'caramel',
  Maple = 'maple',
}

/** The toppings of which there may be any number. */
export enum Fruit {
  Strawberry = 'strawberry',
  Banana = 'banana',
  Cherry = 'cherry',
}

/** The toppings of which there may be one. */
export enum Cream {
  Whipped = 'whipped_cream',
  Ice = 'ice_cream',
}

/** A fruit or a cream. */
export const Topping = t.union([t.enum(Fruit), t.enum(Cream)]).meta({ id: 'Topping' })

/** The sauces that go with each style. */
export const SAUCES: Record<Style, readonly Sauce[]> = {
  [Style.Brussels]: [Sauce.Chocolate, Sauce.Caramel],
  [Style.Liege]: [Sauce.Chocolate],
  [Style.Buttermilk]: [Sauce.Maple, Sauce.Caramel],
}

/** What each style costs, and what a sauce or a topping adds. */
export const PRICES: Record<Style | 'extra', string> = {
  [Style.Brussels]: '4.50',
  [Style.Liege]: '3.90',
  [Style.Buttermilk]: '4.20',
  extra: '0.70',
}

/** Whether a topping is a cream. */
export function isCream(topping: Fruit | Cream): topping is Cream {
  return Object.values<string>(Cream).includes(topping)
}
