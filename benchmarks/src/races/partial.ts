// Reading JSON as a language model sends it: in chunks of 20 characters, with the value so far after each.
import { equal } from 'node:assert/strict'
import type { Contestant, Race } from '../harness/race'
import { order } from '../workloads/order'

const MB = 1_000_000
const CHUNK = 20

type Api = typeof import('modelcast')

function ordersOf(size: number): string {
  const { texts } = order()
  const count = Math.ceil(size / (texts[0] as string).length)
  return `[${Array.from({ length: count }, (_, index) => texts[index % texts.length]).join()}]`
}

/** `start` gives the work on a text of this size, which must come to all its orders. The figure is for each character. */
function reading(
  size: number,
  start: (api: Api, type: import('modelcast').Type, text: string) => () => unknown[],
): Contestant {
  return async () => {
    const [api, { declare }] = await Promise.all([import('modelcast'), import('../libraries/modelcast')])
    const text = ordersOf(size)
    const expected: { items: { sku: string }[] }[] = JSON.parse(text)
    return {
      items: text.length,
      run: start(api, api.t.array(declare(order().shape)), text),
      check(results) {
        for (const orders of results as (typeof expected)[]) {
          equal(orders.length, expected.length)
          equal(orders.at(-1)?.items[9]?.sku, expected.at(-1)?.items[9]?.sku)
        }
      },
    }
  }
}

const inChunks = (size: number): Contestant =>
  reading(size, ({ partialReader }, type, text) => {
    const chunks = Array.from({ length: Math.ceil(text.length / CHUNK) }, (_, index) =>
      text.slice(index * CHUNK, (index + 1) * CHUNK),
    )
    return () => {
      const reader = partialReader(type)
      let soFar: unknown
      for (const chunk of chunks) soFar = reader.push(chunk)
      return [soFar, reader.end()]
    }
  })

export default [
  {
    name: 'partial/chunks',
    target: 10,
    contestants: {
      partialReader: inChunks(MB),
      fromJson: reading(MB, ({ fromJson }, type, text) => () => [fromJson(type, text)]),
    },
  },
  // In proportion is 1, and quadratic is 10. The margin is for the collector, which has more to move in a larger heap.
  {
    name: 'partial/growth',
    target: 1.5,
    maxRounds: 2,
    contestants: { '10 MB': inChunks(10 * MB), '1 MB': inChunks(MB) },
  },
] satisfies Race[]
