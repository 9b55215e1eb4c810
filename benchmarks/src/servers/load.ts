import { deepEqual, equal } from 'node:assert/strict'
import autocannon from 'autocannon'
import type { Measured } from '../harness/race'
import { faultyOrder, order } from '../workloads/order'

/** An app on a loopback port, which answers a POST of an order with that order. */
export interface Server {
  readonly url: string
  close(): Promise<unknown>
}

const POST = { method: 'POST', headers: { 'content-type': 'application/json' } } as const
const [WARM_UP_SECONDS, SECONDS] = [2, 3]

/** The microseconds for each request, under as many as the server can take. autocannon has a thread of its own. */
export function underLoad({ url, close }: Server): Measured {
  const { texts } = order()
  const load = async (duration: number): Promise<number> => {
    const requests = texts.map((body) => ({ ...POST, body }))
    const result = await autocannon({ url, requests, duration, connections: 16, workers: 1 })
    equal(result.errors + result.non2xx, 0)
    return (result.duration * 1e6) / result['2xx']
  }
  return {
    async measure() {
      try {
        for (const body of texts) deepEqual(await (await fetch(url, { ...POST, body })).json(), JSON.parse(body))
        equal((await fetch(url, { ...POST, body: faultyOrder().texts[0] as string })).status, 400)
        await load(WARM_UP_SECONDS)
        return await load(SECONDS)
      } finally {
        await close()
      }
    },
  }
}
