import { t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { check } from '../../../test/check'

const Order = t.object({ id: t.bigint() })

describe('JSON and NDJSON files', () => {
  it.each([
    ['json', '\ufeff{\r\n "id": "x"\r\n}', {}, /^f:2:8 id: /],
    ['json', '[{"id":1}]', {}, /pass --each/],
    ['json', '{"a":[{"id":1},\n {"id":"x"}]}', { at: ['a'] }, /^f:2:8 id: /],
    ['json', '{"a":[]}', { at: [] }, /^error: f: Expected an array.* with --at/],
    ['json', '[{"id":1},\n{"id"', { at: [] }, /^error: f:2:6: .*cut off/],
    ['json', '{"id":1234567890}', { maxItemBytes: 9 }, /^error: f is one item of more than 9 bytes/],
    ['ndjson', '{"id":1}\n{"id":1234567890}', { maxItemBytes: 9 }, /^f:2:1: .*raise --max-item-bytes/],
    ['ndjson', '{"id":1}\n{"id":1,"id":2}', {}, /^f:2:9 id: /],
  ])('report the place and the cause, for %s %j', async (format, text, options, message) => {
    expect((await check(format, Order, text, options)).lines).toEqual([expect.stringMatching(message)])
  })

  it("are read by a model's own engine", async () => {
    const Lenient = t.object({ id: t.int() }, { json: { parse: (text) => JSON.parse(text.replace(',}', '}')) } })
    expect((await check('ndjson', Lenient, '{"id":1,}')).items).toMatchObject([{ findings: [] }])
  })

  it('keep an item on one line with every digit, and broken JSON as text', async () => {
    const { items } = await check('json', Order, '{\r\n  "id": 9007199254740993,\n  "x": "a  b"\n}\n')
    expect(items[0].given()).toEqual({ json: '{"id": 9007199254740993,"x": "a  b"}' })
    expect((await check('ndjson', Order, '{"id":\r\n')).items[0].given()).toEqual({ text: '{"id":' })
  })
})
