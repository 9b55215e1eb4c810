// The order as people would write it, in modelcast and in zod.
import type { ModelClass, NoConfig } from 'modelcast'

/** What is added to the order. */
export interface Features {
  readonly forbid?: boolean
  /** A rule across two fields of each item. */
  readonly rule?: boolean
  /** Each item's price becomes a whole number of cents. */
  readonly transform?: boolean
  /** The customer's email is looked up in a store that answers with a promise. */
  readonly waits?: boolean
  readonly frozen?: boolean
  /** A member of each item's class. zod has no class, and does nothing more. */
  readonly member?: 'public' | 'private'
  /** Fields in camel case, read from keys in snake case. zod renames nothing. */
  readonly aliases?: boolean
  readonly defaults?: boolean
  /** `new Order(init)`, whose input has a Date. zod parses that with `z.date()`. */
  readonly byConstructor?: boolean
}

type Parse = (input: unknown) => unknown

const ZIP = /^\d{5}$/
const EMAIL = /^[^@\s]+@[^@\s]+$/
const STATUSES = ['pending', 'paid', 'shipped'] as const
const MAX_TOTAL = 1e8

/** The one address that the check which waits refuses. */
export const BLOCKED = 'blocked@example.com'

/** The transform of each item's price. */
export const toCents = (price: number): number => Math.round(price * 100)

const isAllowed = async (email: string): Promise<boolean> => email !== BLOCKED

function itemClass(Base: ModelClass<NoConfig>, member: Features['member']): ModelClass<NoConfig> {
  if (member === 'public') {
    return class Item extends Base {
      isSelected = false
    }
  }
  if (!member) return class Item extends Base {}
  return class Item extends Base {
    #views = 0
    view(): number {
      return ++this.#views
    }
  }
}

/** Declares the order in modelcast. */
export async function modelcastOrder(features: Features): Promise<Parse> {
  const { Model, t, toSnake } = await import('modelcast')
  const { forbid, rule, transform, waits, frozen, member, aliases, defaults } = features
  const config: object = { extra: forbid ? 'forbid' : 'ignore', frozen, aliasGenerator: aliases ? toSnake : undefined }
  const model = (fields: object): ModelClass<NoConfig> => Model(fields as NoConfig, config)
  const price = aliases ? 'unitPrice' : 'unit_price'
  const [email, amount] = [t.string({ pattern: EMAIL }), t.number({ min: 0, max: 1e6 })]

  class Address extends model({ street: t.string(), city: t.string(), zip: t.string({ pattern: ZIP }) }) {}
  class Customer extends model({
    name: t.string({ minLength: 1 }),
    email: waits ? email.checkAsync(isAllowed) : email,
    address: Address,
  }) {}
  const item = model({
    sku: t.string(),
    quantity: t.int({ min: 1, max: 1000 }),
    [price]: transform ? amount.transform(toCents, t.int()) : amount,
    tags: t.array(t.string()),
    ...(defaults && { gift: t.boolean().default(false) }),
  })
  const isAffordable = aliases
    ? (values: { quantity: number; unitPrice: number }) => values.quantity * values.unitPrice < MAX_TOTAL
    : (values: { quantity: number; unit_price: number }) => values.quantity * values.unit_price < MAX_TOTAL
  const Item = itemClass(rule ? item.rule(['quantity', price] as never[], isAffordable as never) : item, member)
  class Order extends model({
    id: t.uuid(),
    [aliases ? 'createdAt' : 'created_at']: t.datetime(),
    status: t.enum(STATUSES),
    customer: Customer,
    items: t.array(Item),
    note: t.string().optional(),
    ...(defaults && { coupons: t.array(t.string()).default([]) }),
  }) {}
  if (waits) return (input) => Order.parseAsync(input)
  return features.byConstructor ? (init) => new Order(init as NoConfig) : (input) => Order.parse(input)
}

/** Declares the order in zod. It is compiled unless it waits, which `z.compile` cannot do. */
export async function zodOrder(features: Features): Promise<Parse> {
  const { forbid, rule, transform, waits, frozen, defaults, byConstructor } = features
  const z = await import('zod')
  type Schema = InstanceType<typeof z.ZodType>
  const fixed = (schema: Schema): Schema => (frozen ? schema.readonly() : schema)
  const object = (shape: Record<string, Schema>): Schema => fixed(forbid ? z.strictObject(shape) : z.object(shape))
  const [email, amount] = [z.string().regex(EMAIL), z.number().min(0).max(1e6)]

  const address = object({ street: z.string(), city: z.string(), zip: z.string().regex(ZIP) })
  const item = object({
    sku: z.string(),
    quantity: z.int().min(1).max(1000),
    unit_price: transform ? amount.transform(toCents) : amount,
    tags: fixed(z.array(z.string())),
    ...(defaults && { gift: z.boolean().default(false) }),
  })
  const isAffordable = (values: { quantity: number; unit_price: number }): boolean =>
    values.quantity * values.unit_price < MAX_TOTAL
  const order = object({
    id: z.guid(),
    created_at: byConstructor ? z.date() : z.iso.datetime({ offset: true }).transform((iso) => new Date(iso)),
    status: z.enum(STATUSES),
    customer: object({ name: z.string().min(1), email: waits ? email.refine(isAllowed) : email, address }),
    items: fixed(z.array(rule ? item.refine(isAffordable as never) : item)),
    note: z.string().optional(),
    ...(defaults && { coupons: z.array(z.string()).default([]) }),
  })
  if (waits) return (input) => order.parseAsync(input)
  const compiled = z.compile(order, { strict: true })
  return (input) => compiled.parse(input)
}
