import { deepEqual, equal } from 'node:assert/strict'
import { performance } from 'node:perf_hooks'
import autocannon from 'autocannon'
import type { Measured } from '../harness/race'
import { faultyOrder, order } from '../workloads/order'

const POST = { method: 'POST', headers: { 'content-type': 'application/json' } } as const
const [WARM_UP_SECONDS, SECONDS] = [2, 0.7]

/**
 * The microseconds for which a server in this thread is busy with each request, under as many as can be sent.
 * autocannon has a thread of its own. Counting requests a second would measure that too, where it is the slower.
 */
export async function underLoad(url: string): Promise<Measured> {
  const { texts } = order()
  const requests = texts.map((body) => ({ ...POST, body }))

  async function load(duration: number): Promise<number> {
    const before = performance.eventLoopUtilization()
    const result = await autocannon({ url, requests, duration, sampleInt: 100, connections: 16, workers: 1 })
    equal(result.errors + result.non2xx, 0)
    return (performance.eventLoopUtilization(before).active * 1000) / result['2xx']
  }

  for (const body of texts) deepEqual(await (await fetch(url, { ...POST, body })).json(), JSON.parse(body))
  equal((await fetch(url, { ...POST, body: faultyOrder().texts[0] as string })).status, 400)
  await load(WARM_UP_SECONDS)
  return { measure: () => load(SECONDS) }
}
