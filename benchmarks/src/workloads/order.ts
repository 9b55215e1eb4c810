import type { ObjectShape, Shape } from './shape'

/** A shape with valid inputs for it, as JSON texts. */
export interface Workload {
  readonly shape: Shape
  readonly texts: readonly string[]
}

/** Ways to make the order less convenient. */
export interface Twists {
  readonly aliases?: boolean
  readonly defaults?: boolean
  readonly check?: boolean
  readonly shuffled?: boolean
  readonly indented?: boolean
  readonly nonAscii?: boolean
  /** Added to every key, which makes it another model. */
  readonly suffix?: string
}

// Several inputs take turns, so that nothing can be remembered from one call to the next.
const INPUTS = 8
const string: Shape = { kind: 'string' }

function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index))
}

/** Six scalars, and one nested object of three. */
export function flat(): Workload {
  const [number, boolean]: [Shape, Shape] = [{ kind: 'number' }, { kind: 'boolean' }]
  const size: Shape = { kind: 'object', fields: { unit: string, amount: number, exact: boolean } }
  const input = (n: number): object => ({
    id: 1000 + n,
    balance: -12.5 * n,
    score: 1e9 + n / 8,
    name: `Sample ${n}`,
    about: `A longer text, number ${n}. `.repeat(8),
    active: n % 2 === 0,
    size: { unit: 'cm', amount: n, exact: false },
  })
  return {
    shape: {
      kind: 'object',
      fields: { id: number, balance: number, score: number, name: string, about: string, active: boolean, size },
    },
    texts: times(INPUTS, (n) => JSON.stringify(input(n))),
  }
}

/** A uuid, a datetime, an enum, a customer with an address, ten items and an absent optional. */
export function order(twists: Twists = {}): Workload {
  const texts = times(INPUTS, (n) => {
    const arrange = (_: string, value: unknown): unknown =>
      typeof value === 'object' && value !== null && !Array.isArray(value) ? rekeyed(value, twists, n) : value
    return JSON.stringify(orderInput(n, twists), arrange, twists.indented ? 2 : undefined)
  })
  return { shape: orderShape(twists), texts }
}

/** The order's four object types. */
export function orderShape(twists: Twists = {}): Shape {
  const object = (fields: Record<string, Shape>): ObjectShape => ({
    kind: 'object',
    fields: twists.suffix ? rekeyed(fields, { suffix: twists.suffix }, 0) : fields,
    isAliased: twists.aliases ?? false,
  })
  const address = object({ street: string, city: string, zip: { kind: 'string', pattern: /^\d{5}$/ } })
  const customer = object({
    name: { kind: 'string', minLength: 1 },
    email: { kind: 'string', pattern: /^[^@\s]+@[^@\s]+$/ },
    address,
  })
  const item = object({
    sku: twists.check ? { kind: 'check', inner: string, test: (sku: string) => sku.startsWith('SKU') } : string,
    quantity: { kind: 'int', min: 1, max: 1000 },
    unit_price: { kind: 'number', min: 0, max: 1e6 },
    tags: { kind: 'array', item: string },
    ...(twists.defaults && { gift: { kind: 'default', inner: { kind: 'boolean' }, value: false } }),
  })
  return object({
    id: { kind: 'uuid' },
    created_at: { kind: 'datetime' },
    status: { kind: 'enum', values: ['pending', 'paid', 'shipped'] },
    customer,
    items: { kind: 'array', item },
    note: { kind: 'optional', inner: string },
    ...(twists.defaults && { coupons: { kind: 'default', inner: { kind: 'array', item: string }, value: [] } }),
  })
}

function orderInput(n: number, { nonAscii }: Twists): object {
  return {
    id: `c9ecc20f-acd6-429a-b781-c59f803af24${n}`,
    created_at: `2032-06-2${n}T12:00:30.000Z`,
    status: ['pending', 'paid', 'shipped'][n % 3],
    customer: {
      name: nonAscii ? `Покупатель ${n} 😀` : `Customer ${n}`,
      email: `customer${n}@example.com`,
      address: {
        street: nonAscii ? `東京都港区芝公園四丁目二番${n}号` : `${n} Harbour Street`,
        city: 'Springfield',
        zip: `1234${n}`,
      },
    },
    items: times(10, (index) => ({
      sku: `SKU-${1000 * n + 37 * index}`,
      quantity: 1 + ((n + index) % 12),
      unit_price: (499 + 1010 * n + 255 * index) / 100,
      tags: nonAscii ? ['größe', '新品'] : ['new', 'kitchen'],
    })),
  }
}

/** The same entries, with the suffix on each key, and under `shuffled` in an order that depends on `n`. */
function rekeyed<T>(object: T & object, { shuffled, suffix = '' }: Twists, n: number): T {
  const rank = (index: number): number =>
    shuffled ? Math.imul((index + 1) * (2 * n + 7), 0x9e3779b1) ** 3 % 97 : index
  const entries = Object.entries(object).map(([key, value], index) => ({ key: key + suffix, value, rank: rank(index) }))
  return Object.fromEntries(entries.sort((a, b) => a.rank - b.rank).map(({ key, value }) => [key, value])) as T
}

/** The order with three faults: an unknown status, a malformed zip code, and a quantity below its bound. */
export function faultyOrder(): Workload {
  const { shape, texts } = order()
  const damage = (text: string): string =>
    text
      .replace(/"status":"\w+"/, '"status":"lost"')
      .replace('"zip":"', '"zip":"x')
      .replace(/"quantity":\d+/, '"quantity":0')
  return { shape, texts: texts.map(damage) }
}

/** A tagged union of 50 members, with one input for each. */
export function wideUnion(): Workload {
  const members = times(
    50,
    (n): ObjectShape => ({
      kind: 'object',
      fields: {
        type: { kind: 'enum', values: [`event_${n}`] },
        id: { kind: 'int', min: 0 },
        [`name_${n}`]: string,
        [`flag_${n}`]: { kind: 'boolean' },
      },
    }),
  )
  const input = (n: number): object => ({ type: `event_${n}`, id: n, [`name_${n}`]: `Name ${n}`, [`flag_${n}`]: true })
  return {
    shape: { kind: 'union', tag: 'type', members },
    texts: times(50, (turn) => JSON.stringify(input((turn * 17) % 50))),
  }
}
