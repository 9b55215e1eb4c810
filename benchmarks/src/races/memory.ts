import { equal, ok } from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import type { Contestant, Race } from '../harness/race'
import { bytesAlive } from '../load/heap'
import { order } from '../workloads/order'

const MB = 1e6

/** The most that the process ever held, in reading a 100 MB array of orders. */
function peak(isDirect: boolean): Contestant {
  return async () => {
    const { default: modelcast } = await import('../libraries/modelcast')
    const { shape, texts } = order()
    const list = { kind: 'array', item: shape } as const
    const parse = modelcast.parser(list)
    const read = isDirect ? modelcast.reader(list) : (text: string): unknown => parse(JSON.parse(text))
    const batch = `${texts.join(',')},`
    const batches = Math.ceil((100 * MB) / batch.length)
    return {
      measure() {
        for (let uses = 0; uses < 50; uses++) read(`[${texts[0]}]`)
        const text = `[${batch.repeat(batches)}${texts[0]}]`
        equal((read(text) as unknown[]).length, batches * texts.length + 1)
        return (process.resourceUsage().maxRSS * 1024) / MB
      },
    }
  }
}

/** What stays alive of a 50 MB text, once only a short value that was read from it is held. */
const retained: Contestant = async () => {
  const { fromJson, t } = await import('modelcast')
  const type = t.object({ name: t.string(), id: t.bigint() })
  const read = (padding: number, id: string): { name: string } =>
    fromJson(type, `{"name":"A name that is long enough to be sliced","other":"${'x'.repeat(padding)}","id":${id}}`)
  return {
    measure() {
      for (let uses = 0; uses < 50; uses++) read(0, '1')
      const before = bytesAlive()
      const values = [
        read(25 * MB, '1'),
        read(15 * MB, '12345678901234567890'),
        ...Array.from({ length: 17 }, () => read(0, '1')),
        read(10 * MB, '1'),
      ]
      const growth = bytesAlive() - before
      ok(values.every(({ name }) => name.endsWith('sliced')))
      return Math.max(0, growth) / MB
    },
  }
}

/** How many of 100,000 models stay alive once used and dropped. One in a hundred is used until it is compiled. */
const dropped: Contestant = async () => {
  const { fromJson, Model, t, toJson } = await import('modelcast')
  function use(n: number): WeakRef<object> {
    class Point extends Model({ x: t.int(), tags: t.array(t.string()).default([]) }) {}
    for (let uses = n % 100 === 0 ? 40 : 1; uses > 0; uses--)
      equal(toJson(fromJson(Point, '{"x":1}')), '{"x":1,"tags":[]}')
    return new WeakRef(Point)
  }
  return {
    async measure() {
      const models = Array.from({ length: 100_000 }, (_, n) => use(n))
      // A WeakRef holds its target until the present task ends.
      await setTimeout(100)
      bytesAlive()
      return models.filter((model) => model.deref()).length
    },
  }
}

const settings = { unit: 'MB', nodeFlags: ['--expose-gc'], maxRounds: 1 }

export default [
  {
    ...settings,
    name: 'memory/100-mb',
    target: 1,
    contestants: { fromJson: peak(true), 'JSON.parse and parse': peak(false) },
  },
  { ...settings, name: 'memory/source-text', contestants: { 'kept of 50 MB': retained } },
  {
    ...settings,
    name: 'memory/dropped-models',
    unit: 'models',
    contestants: { 'kept of 100,000': dropped },
  },
] satisfies Race[]
