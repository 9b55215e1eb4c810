import { Readable } from 'node:stream'
import { Model, t, ValidationError } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { readBatches, readItems } from '../index'

class Order extends Model({ id: t.bigint(), note: t.string().optional() }) {}

const NDJSON = { format: 'ndjson' }
const ARRAY = { format: 'array' }

async function all(rows) {
  const found = []
  for await (const row of rows) found.push(row)
  return found
}

/** Each row as its line and its id or issue, and then the issue that was thrown. */
async function read(source, options, type = Order) {
  const found = []
  try {
    for await (const row of readItems(type, source, options))
      found.push([row.line, row.data?.id ?? row.issues[0].message])
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    found.push(error.message.split('\n')[1].trim())
  }
  return found
}

describe('NDJSON', () => {
  it('gives instances with every digit, and for a bad item its issues', async () => {
    const [good, bad] = await all(readItems(Order, ['{"id":9007199254740993}\n\n{"note":"a"}\n'], NDJSON))
    expect(good).toStrictEqual({ success: true, data: new Order({ id: 9007199254740993n }), index: 0, line: 1 })
    expect(bad).toMatchObject({ success: false, index: 1, line: 3, issues: [{ code: 'missing', path: ['id'] }] })
    expect(bad.error.message).toContain('1 issue in Order')
  })

  it('passes over byte order marks, CRLF and blank lines', async () => {
    expect(await read('\ufeff\r\n{"id":1}\r\n \t\r\n\ufeff{"id":2}', NDJSON)).toEqual([
      [2, 1n],
      [4, 2n],
    ])
  })

  it('loses only the line that is broken, not UTF-8, or cut off', async () => {
    const bytes = Buffer.from('{"id":1,}\n{"id":2,"note":"caf\xe9"}\n{"id":3}\n{"id":4', 'latin1')
    expect(await read([bytes], NDJSON)).toEqual([
      [1, 'Invalid JSON at line 1, column 8: a trailing comma is not allowed'],
      [2, 'Invalid JSON at line 2, column 20: the bytes are not UTF-8. Save the file as UTF-8'],
      [3, 3n],
      [4, 'Invalid JSON at line 4, column 8: the text ends too early, as if it was cut off'],
    ])
  })

  it('refuses half a character, and does not replace it', async () => {
    expect(await read('{"id":1,"note":"\ud83d"}', NDJSON)).toEqual([[1, expect.stringContaining('not UTF-8')]])
  })

  it('names UTF-16', async () => {
    expect(await read([Buffer.from('\ufeff{"id":1}\n', 'utf16le')], NDJSON)).toEqual([
      expect.stringContaining('UTF-16'),
    ])
  })
})

describe('an array', () => {
  it('is found at a path, among others', async () => {
    const text = '{"orders":[{"id":0}],"data":[[],{"a":"]}","or\\u0064ers":[\n{"id":1},\n{}\n],"z":[1]}]}'
    expect(await read(text, { ...ARRAY, at: ['data', 1, 'orders'] })).toEqual([
      [2, 1n],
      [3, expect.any(String)],
    ])
  })

  it.each([
    ['[{"id":1}', [], 'line 1, column 10: the text ends too early'],
    ['[{"id":1},{"id":2', [], 'line 1, column 18: the text ends too early'],
    ['{"a":[{"id":1}]', ['a'], 'line 1, column 16: the text ends too early'],
    ['[{"id":1},\n]', [], 'line 1, column 10: a trailing comma'],
    ['[{"id":1},\n {id:2},{"id":3}]', [], 'line 2, column 3: expected a key'],
    ['[{"id":1}]\n[{"id":2}]', [], 'line 2, column 1: a second document'],
    ['{"a":[{"id":1}],"b":[01]}', ['a'], 'line 1, column 23: a number may not have a leading zero'],
    ['{"a":[{"id":1}],"a":[{"id":2}]}', ['a'], 'a: This key is given twice'],
  ])('gives the rows of %j up to where it is broken, and then throws', async (text, at, message) => {
    expect(await read(text, { ...ARRAY, at })).toEqual([[1, 1n], expect.stringContaining(message)])
  })

  it.each([
    ['', [], 'the text is empty'],
    ['<html>', [], 'looks like HTML'],
    ['{"data":[]}', [], 'Expected an array, but found an object'],
    ['null', [], 'Expected an array, but found a single value'],
    ['{"data":{"order":[]}}', ['data', 'orders'], 'data.orders: This is missing'],
    ['{"data":null}', ['data', 'orders'], 'data: Expected an object with the key "orders"'],
    ['[[]]', [1], '[1]: This is missing'],
  ])('is not found in %j at %j', async (text, at, message) => {
    expect(await read(text, { ...ARRAY, at })).toEqual([expect.stringContaining(message)])
  })

  it('keeps going after a field that holds bad JSON', async () => {
    const Holder = t.object({ id: t.json(t.int()) })
    expect(await read('[{"id":"{"},{"id":"2"}]', ARRAY, Holder)).toEqual([
      [1, expect.any(String)],
      [1, 2],
    ])
  })
})

describe('limits', () => {
  const long = `{"id":1,"note":"${'x'.repeat(100)}"}`
  const tooLarge = expect.stringContaining('at most 8 bytes')

  it.each([
    [NDJSON, `${long}\r\n{"id":2}\r\n{"id":33}\n`],
    [ARRAY, `[${long},\n{"id":2},\n{"id":33}]`],
  ])('refuse only the items past maxItemBytes, in %j', async (options, text) => {
    expect(await read(text, { ...options, maxItemBytes: 8 })).toEqual([
      [1, tooLarge],
      [2, 2n],
      [3, tooLarge],
    ])
  })

  it.each([
    [NDJSON, '"'],
    [ARRAY, '["'],
  ])('refuse an item that never ends, in %j', async (options, start) => {
    function* endless() {
      yield start
      for (;;) yield 'x'.repeat(100)
    }
    const { value } = await readItems(Order, endless(), { ...options, maxItemBytes: 1000 }).next()
    expect(value.issues).toMatchObject([{ code: 'json_too_large', params: { maxBytes: 1000 } }])
  })

  it('name a lost bracket, which makes the rest of an array look like one item', async () => {
    const text = `[{"id":1,${'{"id":2},'.repeat(20)}{"id":3}]`
    expect(await read(text, { ...ARRAY, maxItemBytes: 50 })).toEqual([
      expect.stringContaining('column 10: expected a key'),
    ])
  })

  it('hold for the whole source under maxBytes, and for each item under maxIssues', async () => {
    expect(await read('{"id":1}\n{"id":2}\n', { ...NDJSON, maxBytes: 12 })).toEqual([
      [1, 1n],
      'Expected JSON of at most 12 bytes',
    ])
    const rows = await all(readItems(t.array(t.int()), '["a","b","c"]\n["a","b","c"]', { ...NDJSON, maxIssues: 2 }))
    expect(rows.map((row) => row.issues.length)).toEqual([2, 2])
  })
})

describe('a source', () => {
  it('is read no further than the rows that are taken, and is released when the loop is left', async () => {
    const events = []
    async function* source() {
      try {
        for (let id = 1; ; id++) {
          events.push(id)
          yield `{"id":${id}}\n`
        }
      } finally {
        events.push('released')
      }
    }
    for await (const row of readItems(Order, source(), NDJSON)) if (row.index === 1) break
    expect(events).toEqual([1, 2, 'released'])
  })

  it.each([true, false])('is cancelled and unlocked, as a web stream (iterable: %s)', async (isIterable) => {
    let isCancelled = false
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue(new TextEncoder().encode('{"id":1}\n')),
      cancel() {
        isCancelled = true
      },
    })
    for await (const _ of readItems(Order, isIterable ? stream : { getReader: () => stream.getReader() }, NDJSON)) break
    expect([isCancelled, stream.locked]).toEqual([true, false])
  })

  it('is destroyed when its array is broken', async () => {
    const stream = Readable.from(['[}', 'more', 'more'])
    await read(stream, ARRAY)
    expect(stream.destroyed).toBe(true)
  })

  it('passes on its own error, with no row for the line in hand', async () => {
    async function* source() {
      yield '12'
      throw new Error('connection lost')
    }
    await expect(readItems(t.int(), source(), NDJSON).next()).rejects.toThrow('connection lost')
  })

  it('may reuse its buffer', async () => {
    function* source() {
      const buffer = Buffer.alloc(4)
      for (const part of ['{"id', '":12', '345}']) yield buffer.fill(part)
    }
    expect(await read(source(), NDJSON)).toEqual([[1, 12345n]])
  })

  it('gives a batch for each chunk that ends an item', async () => {
    const batches = await all(readBatches(t.int(), ['[1,2,', '3', '4,5]'], ARRAY))
    expect(batches.map((rows) => rows.map((row) => row.data))).toEqual([
      [1, 2],
      [34, 5],
    ])
  })
})

describe('options', () => {
  it('are those of fromJson', async () => {
    const [row] = await all(readItems(Order, '[\n  {"id":1,"x":2}]', { ...ARRAY, extra: 'forbid', locate: true }))
    expect(row.issues).toMatchObject([{ code: 'extra_forbidden', position: { line: 2, column: 11, offset: 12 } }])
  })

  it.each([
    ['', undefined, 'format must be'],
    ['', { ...NDJSON, at: ['a'] }, "needs format: 'array'"],
    ['', { ...ARRAY, at: 'a.b' }, 'at must be an array'],
    ['', { ...ARRAY, maxItemBytes: NaN }, 'maxItemBytes must be'],
    [null, ARRAY, 'Expected a stream'],
  ])('are refused at the call: %j, %j', (source, options, message) => {
    expect(() => readItems(Order, source, options)).toThrow(message)
  })

  it("hold beside the array too, as Python's NaN does", async () => {
    const options = { ...ARRAY, at: ['a'], json: { infNan: 'constants' } }
    expect(await read('{"mean":NaN,"a":[{"id":1,"x":-Infinity},{"x":NaN,}]}', options)).toEqual([
      [1, 1n],
      expect.stringContaining('column 49: a trailing comma'),
    ])
  })

  it('end the stream on a signal', async () => {
    const signal = AbortSignal.abort(new Error('stopped'))
    await expect(read('{"id":1}', { ...NDJSON, signal })).rejects.toThrow('stopped')
  })
})

describe('checks that wait', () => {
  it('are awaited for several items at once, up to the limit, and the rows stay in order', async () => {
    let waiting = 0
    let most = 0
    const Even = t.int().checkAsync(async (n) => {
      most = Math.max(most, ++waiting)
      await new Promise((resolve) => setTimeout(resolve, 7 - n))
      waiting--
      return n % 2 === 0 || 'Odd'
    })
    const rows = await all(readItems(t.array(Even), '[[2,4],[1,2],[6],[2,2,2,2],[3]]', { ...ARRAY, concurrency: 3 }))
    expect(rows.map((row) => row.data ?? row.issues[0].message)).toEqual([[2, 4], 'Odd', [6], [2, 2, 2, 2], 'Odd'])
    expect(most).toBe(3)
  })

  it('throw a rejection after the rows before it, and are left out under skipAsync', async () => {
    const Checked = t.int().checkAsync(async (n) => n === 1 || Promise.reject(new Error('no database')))
    const rows = readItems(Checked, '[1,2,3]', ARRAY)
    expect((await rows.next()).value.data).toBe(1)
    await expect(rows.next()).rejects.toThrow('no database')
    expect(await all(readItems(Checked, '[1,2,3]', { ...ARRAY, skipAsync: true }))).toHaveLength(3)
  })
})
