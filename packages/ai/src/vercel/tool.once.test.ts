import { t, ValidationError } from '@modelcast/core'
import { generateText, stepCountIs, streamText, validateUIMessages } from 'ai'
import { describe, expect, test, vi } from 'vitest'
import { collect, scripted } from '../../test/language-model'
import { ARGUMENTS, BOOKED, Booking, BookTable, book } from '../../test/models'
import { aiTool } from '../vercel'

const settings = (model, tool) => ({ model, prompt: 'Book', tools: { book: tool }, stopWhen: stepCountIs(5) })
const partsOf = ({ prompt }, type) => prompt.flatMap(({ content }) => content).filter((part) => part.type === type)

/** One call of a tool, with what the language model is then told. */
async function callOnce(tool, input, extra = {}) {
  const model = scripted({ call: ['book', input] }, { text: 'Done' })
  const { steps } = await generateText({ ...settings(model, tool), ...extra })
  const [first, second] = model.doGenerateCalls
  return { steps, schema: first.tools[0].inputSchema, told: second && partsOf(second, 'tool-result')[0].output }
}

describe.each([
  ['generateText', generateText, 'doGenerateCalls'],
  ['streamText', streamText, 'doStreamCalls'],
])('a loop of %s', (_, run, calls) => {
  test('sends issues back, runs the corrected call on an instance, and keeps only JSON', async () => {
    const wrong = { starts_at: 'Friday', party_size: 20, door_code: 'abc' }
    const model = scripted({ call: ['book', wrong] }, { call: ['book', ARGUMENTS] }, { text: 'Booked' })
    const execute = vi.fn(book)
    const result = await run(
      settings(model, aiTool({ description: 'Books', input: BookTable, output: Booking, execute })),
    )

    expect(await result.text).toBe('Booked')
    expect(execute.mock.calls.map(([table]) => [table.isLarge, table.doorCode.reveal()])).toEqual([[true, '1234']])
    const last = model[calls][2]
    const [refused, booked] = partsOf(last, 'tool-result').map((part) => part.output)
    expect(refused.type).toBe('error-text')
    expect(refused.value).toMatch(/3 issues in BookTable\n {2}starts_at: .*\n {2}party_size: .*\n {2}door_code: /)
    expect(refused.value).not.toContain('abc')
    expect(booked).toEqual({ type: 'json', value: BOOKED })
    expect(partsOf(last, 'tool-call').map((part) => part.input)).toStrictEqual([wrong, ARGUMENTS])
    expect(last.tools[0]).toMatchObject({ description: 'Books', inputSchema: { required: ['starts_at'] } })
    const { messages } = await result.response
    expect(JSON.parse(JSON.stringify(messages))).toEqual(messages)
  })
})

test('a wrong result shows none of itself, and its issues are the cause of the error', async () => {
  const execute = () => ({ bookingId: 'hidden' })
  const { told, steps } = await callOnce(aiTool({ input: BookTable, output: Booking, execute }), ARGUMENTS)
  expect(told.value).toMatch(/^(Error: )?The tool ran, but its result is not valid\.$/)
  const { cause } = steps[0].content.find((part) => part.type === 'tool-error').error
  expect(cause).toBeInstanceOf(ValidationError)
  expect(cause.message).toContain('bookingId')
  expect(cause.message).not.toContain('hidden')
})

test.each([
  ['text', () => 'Booked', { type: 'text', value: 'Booked' }],
  ['nothing', () => {}, { type: 'json', value: null }],
  [
    'instances',
    (table) => [table],
    { type: 'json', value: [{ starts_at: BOOKED.starts_at, party_size: 6, door_code: BOOKED.pin }] },
  ],
])('without an output, a result of %s is sent as JSON', async (_, execute, expected) => {
  expect((await callOnce(aiTool({ input: BookTable, execute }), ARGUMENTS)).told).toEqual(expected)
})

test('openai-strict asks for every key, and null gives the default', async () => {
  const tool = aiTool({ input: BookTable, target: 'openai-strict', execute: (table) => table.partySize })
  const { schema, told } = await callOnce(tool, { ...ARGUMENTS, party_size: null })
  expect([schema.required, told.value]).toEqual([['starts_at', 'party_size', 'door_code'], 2])
})

test('a strict type takes the JSON form of its values', async () => {
  const tool = aiTool({ input: BookTable, parseOptions: { strict: true }, execute: () => 'Booked' })
  expect((await callOnce(tool, ARGUMENTS)).told.value).toBe('Booked')
  expect((await callOnce(tool, { ...ARGUMENTS, party_size: '6' })).told.type).toBe('error-text')
})

test('a handler cannot change the history', async () => {
  const tool = aiTool({ input: t.object({ list: t.unknown() }), execute: ({ list }) => list.push(2) })
  expect((await callOnce(tool, { list: [1] })).steps[0].toolCalls[0].input).toEqual({ list: [1] })
})

describe('a check that waits', () => {
  const isFree = vi.fn(async (name, ctx) => !ctx.context.has(name) || 'Taken')
  const options = {
    input: t.object({ name: t.string().checkAsync(isFree) }),
    parseOptions: { context: new Set(['ada']) },
  }

  test('runs once, with the context and the signal, before the handler', async () => {
    const [execute, controller] = [vi.fn(), new AbortController()]
    const { told } = await callOnce(
      aiTool({ ...options, execute }),
      { name: 'ada' },
      { abortSignal: controller.signal },
    )
    expect(told.value).toContain('name: Taken')
    expect([isFree.mock.calls.length, execute.mock.calls.length]).toEqual([1, 0])
    controller.abort()
    expect(isFree.mock.calls[0][1].signal.aborted).toBe(true)
  })

  test('runs for a tool that has no handler', async () => {
    const { steps } = await callOnce(aiTool(options), { name: 'ada' })
    expect(steps[0].toolCalls[0].error.message).toContain('name: Taken')
  })

  test('does not refuse a stored conversation', async () => {
    const part = {
      type: 'tool-book',
      toolCallId: '1',
      state: 'output-available',
      input: { name: 'ada' },
      output: BOOKED,
    }
    const messages = [{ id: '1', role: 'assistant', parts: [part] }]
    const tools = { book: aiTool({ ...options, output: Booking, execute: book }) }
    expect(await validateUIMessages({ messages, tools })).toEqual(messages)
  })
})

test('a generator streams preliminary results, each in its JSON form', async () => {
  async function* execute(table) {
    yield { at: table.startsAt, done: false }
    yield { at: table.startsAt, done: true }
  }
  const tool = aiTool({ input: BookTable, output: t.object({ at: t.datetime(), done: t.boolean() }), execute })
  const parts = await collect(streamText(settings(scripted({ call: ['book', ARGUMENTS] }, {}), tool)).fullStream)
  const results = parts.filter((part) => part.type === 'tool-result')
  expect(results.map(({ output, preliminary = false }) => [output.at, output.done, preliminary])).toEqual([
    [BOOKED.starts_at, false, true],
    [BOOKED.starts_at, true, true],
    [BOOKED.starts_at, true, false],
  ])
})

test('an approval is asked about an instance, and the call runs from stored messages', async () => {
  const tool = aiTool({ input: BookTable, output: Booking, needsApproval: (table) => table.isLarge, execute: book })
  const model = scripted({ call: ['book', ARGUMENTS] }, { text: 'Booked' })
  const { prompt, ...rest } = settings(model, tool)
  const first = await generateText({ prompt, ...rest })
  const { approvalId } = first.content.find((part) => part.type === 'tool-approval-request')
  const messages = [
    { role: 'user', content: prompt },
    ...JSON.parse(JSON.stringify(first.response.messages)),
    { role: 'tool', content: [{ type: 'tool-approval-response', approvalId, approved: true }] },
  ]
  await generateText({ messages, ...rest })
  expect(partsOf(model.doGenerateCalls[1], 'tool-result')[0].output.value).toEqual(BOOKED)
})

test('an input that is no object is refused when the tool is made', () => {
  expect(() => aiTool({ input: t.array(BookTable) })).toThrow('t.object({ value: Type })')
})
