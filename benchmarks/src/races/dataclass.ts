import { deepStrictEqual, ok, strictEqual } from 'node:assert'
import { setImmediate } from 'node:timers/promises'
import { now } from '../harness/clock'
import type { Contestant, Race } from '../harness/race'

const INPUTS = Array.from({ length: 64 }, (_, id) => ({ id, name: `item ${id}`, price: id / 4, tags: ['a', 'b'] }))

function parsing(family: 'Model' | 'Dataclass'): Contestant {
  return async () => {
    const { Dataclass, Model, t } = await import('modelcast')
    const fields = { id: t.int(), name: t.string(), price: t.number({ min: 0 }), tags: t.array(t.string()) }
    class ItemModel extends Model(fields) {}
    class ItemDataclass extends Dataclass(fields, { positional: ['id', 'name'], order: true }) {}
    const Item = family === 'Model' ? ItemModel : ItemDataclass
    const parse: (input: unknown) => object = Item.parse
    return {
      run: (turn) => parse(INPUTS[turn & 63]),
      check(item, turn) {
        ok(item instanceof Item)
        deepStrictEqual({ ...item }, INPUTS[turn & 63])
      },
    }
  }
}

/** Gives a function that adapts one class again and again, with a parse each time. */
async function adapting(): Promise<(times: number) => void> {
  const { adapt, t } = await import('modelcast')
  class File {
    constructor(
      readonly name: string,
      readonly size: number,
    ) {}
  }
  return (times) => {
    for (let size = 0; size < times; size++) {
      strictEqual(adapt(File, { name: t.string(), size: t.int() }).parse({ name: 'a', size }).size, size)
    }
  }
}

/** Microseconds for one more adaptation, after so many. */
function timeAfter(earlier: number): Contestant {
  return async () => {
    const loop = await adapting()
    loop(earlier)
    return {
      measure() {
        const start = now()
        loop(1000)
        return now() - start
      },
    }
  }
}

/** Kilobytes of heap that are still in use. */
function heapAfter(earlier: number): Contestant {
  return async () => {
    const loop = await adapting()
    return {
      async measure() {
        // A WeakMap's table grows with the entries that wait for a collection, so both contestants collect as often.
        for (let done = 0; done < earlier; done += 1000) {
          loop(1000)
          for (let pass = 0; pass < 3; pass++) await setImmediate((globalThis.gc as () => void)())
        }
        const { heapUsed } = process.memoryUsage()
        // The class must outlive the measurement, or whatever hangs from it would go uncounted.
        loop(1)
        return heapUsed / 1024
      },
    }
  }
}

export default [
  { name: 'dataclass/parse', target: 1.2, contestants: { Dataclass: parsing('Dataclass'), Model: parsing('Model') } },
  {
    name: 'dataclass/adapt-time',
    unit: 'µs',
    target: 1.2,
    samples: 3,
    maxRounds: 1,
    contestants: { 'after 10,000': timeAfter(10_000), 'after 1,000': timeAfter(1000) },
  },
  {
    name: 'dataclass/adapt-memory',
    unit: 'kB',
    target: 1.2,
    maxRounds: 1,
    nodeFlags: ['--expose-gc'],
    contestants: { 'after 10,000': heapAfter(10_000), 'after 1,000': heapAfter(1000) },
  },
] satisfies Race[]
