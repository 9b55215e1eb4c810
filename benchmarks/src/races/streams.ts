// Reading a file of orders. Each contestant writes its own file to the temporary folder, and removes it.
import { deepEqual, equal } from 'node:assert/strict'
import { once } from 'node:events'
import { appendFileSync, createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { ItemFormat } from 'modelcast'
import { now } from '../harness/clock'
import type { Contestant, Race } from '../harness/race'
import { order } from '../workloads/order'

const MB = 1e6
const { shape, texts } = order()

/** Loads a library, and gives the function that hands on each order of a file. */
type Reader = (format: ItemFormat) => Promise<(file: string, take: (order: unknown) => void) => Promise<unknown>>

const items: Reader = async (format) => {
  const [{ readItems }, { declare }] = await Promise.all([import('modelcast'), import('../libraries/modelcast')])
  return async (file, take) => {
    for await (const row of readItems(declare(shape), createReadStream(file), { format })) take(row.data)
  }
}

const batches: Reader = async (format) => {
  const [{ readBatches }, { declare }] = await Promise.all([import('modelcast'), import('../libraries/modelcast')])
  return async (file, take) => {
    for await (const rows of readBatches(declare(shape), createReadStream(file), { format })) {
      for (const row of rows) take(row.data)
    }
  }
}

async function compiledZod(): Promise<(input: unknown) => unknown> {
  return (await import('../libraries/zod')).zod(true).parser(shape)
}

// The rivals listen for events, which is quicker than their `for await`.
const readline: Reader = async () => {
  const parse = await compiledZod()
  return (file, take) => {
    const lines = createInterface({ input: createReadStream(file), crlfDelay: Infinity })
    return once(
      lines.on('line', (line) => take(parse(JSON.parse(line)))),
      'close',
    )
  }
}

const streamJson: Reader = async () => {
  const [parse, { streamArray }] = await Promise.all([compiledZod(), import('stream-json/streamers/stream-array.js')])
  return (file, take) => {
    const values = createReadStream(file).pipe(streamArray.withParserAsStream())
    return once(
      values.on('data', ({ value }) => take(parse(value))),
      'end',
    )
  }
}

/** Writes about so many megabytes of orders, and gives their number. */
function writeOrders(file: string, format: ItemFormat, megabytes: number): number {
  const [start, separator, end] = format === 'array' ? ['[', ',', ']'] : ['', '\n', '\n']
  const block = Buffer.from(
    texts
      .map((text) => separator + text)
      .join('')
      .repeat(100),
  )
  const blocks = Math.ceil((megabytes * MB) / block.length)
  writeFileSync(file, start + texts[0])
  for (let written = 0; written < blocks; written++) appendFileSync(file, block)
  appendFileSync(file, end)
  return 1 + blocks * 100 * texts.length
}

const peakMegabytes = (): number => (process.resourceUsage().maxRSS * 1024) / MB

/** Reads a file of this size. The figure is the time that it took, unless `figure` gives another. */
function reading(reader: Reader, format: ItemFormat, megabytes: number, figure?: () => number): Contestant {
  return async () => {
    const read = await reader(format)
    return {
      async measure() {
        const folder = mkdtempSync(join(tmpdir(), 'modelcast-race-'))
        try {
          const file = join(folder, 'orders')
          const count = writeOrders(file, format, megabytes)
          let orderLines = 0
          let last: unknown
          const start = now()
          await read(file, (found) => {
            orderLines += (found as { items: unknown[] }).items.length
            last = found
          })
          const elapsed = now() - start
          equal(orderLines, count * 10)
          deepEqual(JSON.parse(JSON.stringify(last)), JSON.parse(texts.at(-1) as string))
          return figure?.() ?? elapsed
        } finally {
          rmSync(folder, { recursive: true })
        }
      },
    }
  }
}

/** The most that the process held, in passing over one item of 1 GB to the next. */
function oversized(format: ItemFormat): Contestant {
  return async () => {
    const { readItems, t } = await import('modelcast')
    function* source(): Generator<string | Uint8Array> {
      const block = Buffer.alloc(MB, 'x')
      yield format === 'array' ? '["' : '"'
      for (let megabytes = 0; megabytes < 1000; megabytes++) yield block
      yield format === 'array' ? '","next"]' : '"\n"next"'
    }
    return {
      async measure() {
        const found: string[] = []
        for await (const row of readItems(t.string(), source(), { format }))
          found.push(row.data ?? `${row.issues?.[0]?.code}`)
        deepEqual(found, ['json_too_large', 'next'])
        return peakMegabytes()
      },
    }
  }
}

function speed(group: string, format: ItemFormat, megabytes: number): Race {
  const [name, rival, target] =
    format === 'ndjson'
      ? ['readline with compiled zod', readline, 0.6]
      : ['stream-json with compiled zod', streamJson, 0.2]
  return {
    name: `${group}/${format}`,
    unit: 'ms',
    target,
    shownOnly: ['readBatches'],
    contestants: {
      readItems: reading(items, format, megabytes),
      readBatches: reading(batches, format, megabytes),
      [name]: reading(rival, format, megabytes),
    },
  }
}

function gigabyte(format: ItemFormat): Race[] {
  const peak = (megabytes: number): Contestant => reading(items, format, megabytes, peakMegabytes)
  const races: Race[] = [
    speed('gigabyte', format, 1000),
    {
      name: `gigabyte/${format}-growth`,
      unit: 'MB',
      target: 1.2,
      contestants: { '1 GB': peak(1000), '100 MB': peak(100) },
    },
    { name: `gigabyte/${format}-peak`, unit: 'MB', target: 200, contestants: { peak: peak(1000) } },
    { name: `gigabyte/${format}-one-item`, unit: 'MB', target: 200, contestants: { peak: oversized(format) } },
  ]
  return races.map((race) => ({ ...race, maxRounds: 1, isOnRequest: true }))
}

export default [
  speed('streams', 'ndjson', 150),
  { ...speed('streams', 'array', 50), maxRounds: 2 },
  ...gigabyte('ndjson'),
  ...gigabyte('array'),
] satisfies Race[]
