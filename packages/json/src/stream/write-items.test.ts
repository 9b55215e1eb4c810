import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { Model, SerializationError, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { writeItems } from '../index'

class Order extends Model({ id: t.bigint().alias('ID'), note: t.string().nullable().default(null) }) {}

const orders = [new Order({ id: 1n }), new Order({ id: 2n, note: 'a\nb' })]
const written = (items, options) => text(Readable.from(writeItems(items, options)))

describe('writeItems', () => {
  it.each([
    [orders, { format: 'ndjson' }, '{"ID":"1","note":null}\n{"ID":"2","note":"a\\nb"}\n'],
    [orders, { format: 'array', exclude: ['note'], byAlias: false }, '[{"id":"1"},{"id":"2"}]'],
    [[], { format: 'ndjson' }, ''],
    [[], { format: 'array', at: ['data', 'orders'] }, '{"data":{"orders":[]}}'],
    [[Uint8Array.of(255)], { format: 'ndjson', type: t.bytes({ encoding: 'hex' }) }, '"ff"\n'],
    [[[1]], { format: 'ndjson', json: { stringify: (value) => JSON.stringify(value, null, 1) } }, '[ 1]\n'],
  ])('writes case %# alike from a list and from a stream', async (items, options, expected) => {
    expect(await written(items, options)).toBe(expected)
    expect(await written(Readable.from(items), options)).toBe(expected)
  })

  it('takes items only as its chunks are taken, and releases them when it is left', async () => {
    let taken = 0
    let isReleased = false
    function* endless() {
      try {
        for (;;) yield ++taken
      } finally {
        isReleased = true
      }
    }
    for await (const chunk of writeItems(endless(), { format: 'ndjson' })) {
      expect(chunk.endsWith(`\n${taken}\n`)).toBe(true)
      break
    }
    expect(isReleased).toBe(true)
  })

  it('says which item cannot be written', async () => {
    const error = await written([{}, { a: Symbol() }], { format: 'array' }).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(SerializationError)
    expect(error.path).toEqual([1, 'a'])
    expect(error.message).toMatch(/^\[1\]\.a: [^:]+$/)
  })

  it.each([
    [{ format: 'csv' }, 'format must be'],
    [{ format: 'ndjson', indent: 2 }, `"indent" needs format: 'array'`],
    [{ format: 'array', at: [0] }, 'at must be an array of keys'],
  ])('refuses %j', (options, message) => {
    expect(() => writeItems([], options)).toThrow(message)
  })
})
