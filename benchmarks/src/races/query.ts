// A query string, from its text to checked values.
import { deepEqual, equal } from 'node:assert/strict'
import type { Contestant, Race } from '../harness/race'

const queryFor = (page: number): string =>
  `q=waffle+iron&page=${page}&size=50&sort=price&inStock=true&tag=kitchen&tag=sale&price[min]=10&price[max]=99.5&near[city]=Oslo`

const QUERIES = [1, 2, 3, 4].map(queryFor)

function search(parse: (text: string) => object): ReturnType<Contestant> {
  return {
    run: (turn) => parse(QUERIES[turn & 3] as string),
    check: (result, turn) =>
      deepEqual(
        { ...(result as object) },
        {
          q: 'waffle iron',
          page: (turn & 3) + 1,
          size: 50,
          sort: 'price',
          inStock: true,
          tag: ['kitchen', 'sale'],
          price: { min: 10, max: 99.5 },
          near: { city: 'Oslo' },
        },
      ),
  }
}

const modelcast: Contestant = async () => {
  const { Model, t } = await import('modelcast')
  class Search extends Model({
    q: t.string(),
    page: t.int({ min: 1 }),
    size: t.int({ max: 100 }),
    sort: t.enum(['price', 'name']),
    inStock: t.boolean(),
    tag: t.array(t.string()),
    price: t.object({ min: t.number(), max: t.number() }),
    near: t.object({ city: t.string() }),
  }) {}
  return search((text) => Search.parse(new URLSearchParams(text), { source: 'query' }))
}

const qsWithZod: Contestant = async () => {
  const [{ default: qs }, z] = await Promise.all([import('qs'), import('zod')])
  const Search = z.compile(
    z.object({
      q: z.string(),
      page: z.coerce.number().int().min(1),
      size: z.coerce.number().int().max(100),
      sort: z.enum(['price', 'name']),
      inStock: z.stringbool(),
      tag: z.array(z.string()),
      price: z.object({ min: z.coerce.number(), max: z.coerce.number() }),
      near: z.object({ city: z.string() }),
    }),
  )
  return search((text) => Search.parse(qs.parse(text)))
}

/** The time for each key of a form with two keys a row. The rows come last first, and their indexes have gaps. */
function keys(count: number): Contestant {
  return async () => {
    const { t } = await import('modelcast')
    const Sheet = t.object({ rows: t.array(t.object({ sku: t.string(), count: t.int() })) })
    const indexes = Array.from({ length: count / 2 }, (_, row) => (count / 2 - row) * 1000)
    const text = indexes.map((index) => `rows[${index}].sku=a&rows[${index}].count=${index}`).join('&')
    return {
      items: count,
      run: () => Sheet.parse(new URLSearchParams(text), { source: 'form' }).rows,
      check(rows) {
        equal((rows as unknown[]).length, count / 2)
        deepEqual((rows as unknown[])[0], { sku: 'a', count: 1000 })
      },
    }
  }
}

export default [
  { name: 'query/ten-keys', target: 0.7, contestants: { modelcast, 'qs with compiled zod': qsWithZod } },
  // The larger outlives the young generation of the heap. Work that grew with the square of the keys would give 10.
  { name: 'query/many-keys', target: 3, contestants: { '100,000 keys': keys(100_000), '10,000 keys': keys(10_000) } },
] satisfies Race[]
