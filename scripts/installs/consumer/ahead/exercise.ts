import { dump, formSchema, type ParseResult, safeFromJson, toJson, validate } from 'modelcast'
import { Address, Item, Order, Signup } from './models'

const address = { straße: 'Hafenweg 1', zip: '12345', position: [1.5, 2] }
const item = { sku: 'A-1', quantity: '2', unit_price: 4.99, tags: ['new'] }
const first = {
  id: 'c9ecc20f-acd6-429a-b781-c59f803af240',
  created: '2032-06-21T12:00:30Z',
  address,
  items: [item],
  payment: { kind: 'cash' },
}
const valid = { ...first, payment: { kind: 'card', last4: '12345678' }, meta: '{"channel":"web"}', replaces: first }
const invalid = { ...first, address: { ...address, stray: 1 }, items: [{ ...item, quantity: 2000 }], payment: {} }

const shown = ({ success, data, issues }: ParseResult<unknown>): string | string[] =>
  success ? toJson(data) : issues.map(({ code, path }) => `${path.join('.')} ${code}`)

async function useEachWay(): Promise<unknown[]> {
  const order = Order.parse(valid)
  const form = await formSchema(Item)['~standard'].validate({ sku: 'B-2', quantity: '3', unitPrice: '1' })
  return [
    ...[valid, invalid].flatMap((input) =>
      [Order.safeParse(input), safeFromJson(Order, JSON.stringify(input))].map(shown),
    ),
    shown(Item.safeParse(new URLSearchParams('sku=A&quantity=1&unit_price=2&tags=a'), { source: 'query' })),
    shown(Address.safeParse({ straße: 'Weg', zip: '' }, { source: 'form' })),
    shown(await Signup.safeParseAsync({ name: 'taken', address })),
    validate(new Item({ sku: 'C-3', quantity: 1, unitPrice: 0 })).view(),
    form,
    dump(order),
    JSON.stringify(order),
    toJson([order]),
  ]
}

function mayGenerate(): boolean {
  try {
    return new Function('return true')()
  } catch {
    return false
  }
}

/** Uses the models until each is compiled. It gives the last results and the counts of the compiled file, and then tries to generate code itself. */
export async function exercise(): Promise<object> {
  for (let round = 0; round < 20; round++) await useEachWay()
  const results = JSON.parse(JSON.stringify(await useEachWay()))
  const [{ hits, misses }] = Reflect.get(globalThis, Symbol.for('modelcast.compiled')) ?? [{}]
  return { results, hits, misses, hasBuffer: 'Buffer' in globalThis, mayGenerate: mayGenerate() }
}
