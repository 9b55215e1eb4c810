import { t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { check } from '../../../test/check'

const Job = t.object({ id: t.bigint(), steps: t.array(t.object({ run: t.string() })).optional() }, { extra: 'forbid' })
const places = ({ lines }) => lines.map((line) => line.split(': ')[0])

describe('a YAML file', () => {
  it.each(['\n', '\r\n', '\r'])('has an item for each document, and each issue at its place, with %j', async (end) => {
    const text = [
      '\ufeff# jobs',
      'id: 1',
      '---',
      '---',
      'id: x',
      'steps:',
      '  - run: 1',
      '  - {}',
      'more: 1',
      '---',
      '',
    ].join(end)
    const outcome = await check('yaml', Job, text)
    expect(outcome.items.map(({ line }) => line)).toEqual([2, 5])
    expect(places(outcome)).toEqual(['f:5:5 id', 'f:7:10 steps[0].run', 'f:8:5 steps[1].run', 'f:9:1 more'])
  })

  it('has an item for each entry of the list at a path', async () => {
    const outcome = await check('yaml', Job, 'jobs:\n  - id: 1\n  - id: x\n', { at: ['jobs'] })
    expect([outcome.items.length, places(outcome)]).toEqual([2, ['f:3:9 id']])
  })

  it('keeps directives with their document, and ends one only at a marker', async () => {
    const { items } = await check('yaml', t.unknown(), '%YAML 1.1\n--- yes\n...\n%YAML 1.2\n---\n- yes\n- |\n  ---\n')
    expect(items.map((item) => item.given().json)).toEqual(['true', '["yes","---\\n"]'])
  })

  it('keeps every digit, and follows aliases and merges', async () => {
    const text = 'a: &a { id: 9007199254740993, price: 0.10000000000000000001 }\nb: { <<: *a, id: 0x10 }\n1.5: no'
    expect((await check('yaml', t.unknown(), text)).items[0].given()).toEqual({
      json: '{"a":{"id":9007199254740993,"price":0.10000000000000000001},"b":{"id":16,"price":0.10000000000000000001},"1.5":"no"}',
    })
  })

  it.each([
    ['id: 1\nid: 2\n', /^f:2:1: Invalid YAML: This key is given twice/],
    ['id: [1\n', /^f:2:1: Invalid YAML/],
    ['id: *gone\n', /^f:1:1: Invalid YAML: Unresolved alias/],
    ['id: &a [*a]\n', /^f:1:1: Invalid YAML: An alias refers to a value that holds it/],
  ])('loses only the document %j, whose text is kept', async (text, message) => {
    const { lines, items } = await check('yaml', Job, `${text}---\nid: 3\n`)
    expect(lines).toEqual([expect.stringMatching(message)])
    expect(items.map((item) => item.given())).toEqual([{ text }, { json: '{"id":3}' }])
  })

  it.each([
    ['# nothing\n', {}, 'it is empty'],
    ['id: 1', { at: [] }, 'Expected a list'],
    ['- id: 1\n- id: "2', { at: [] }, 'Invalid YAML'],
    [`id: ${'1'.repeat(99)}`, { maxItemBytes: 50 }, 'more than 50 bytes'],
  ])('stops the run for %j', async (text, options, message) => {
    expect((await check('yaml', Job, text, options)).lines).toEqual([expect.stringMatching(`^error: .*${message}`)])
  })
})
