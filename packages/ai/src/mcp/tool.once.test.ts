import { Model, t } from '@modelcast/core'
import { Client } from '@modelcontextprotocol/client'
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ARGUMENTS, BOOKED, Booking, BookTable, book } from '../../test/models'
import { mcpTool } from '../mcp'

/** A real client of a server with one tool. It has listed the tool, so it holds results to the output schema. */
async function serve(options, handler) {
  const [server, client] = [McpServer, Client].map((Peer) => new Peer({ name: 'test', version: '1.0.0' }))
  mcpTool(server, 'tool', options, handler)
  const [near, far] = InMemoryTransport.createLinkedPair()
  await Promise.all([server.connect(far), client.connect(near)])
  onTestFinished(() => client.close())
  const { tools } = await client.listTools()
  return { server, listed: tools[0], call: (args, more) => client.callTool({ name: 'tool', arguments: args }, more) }
}

test('a tool is listed, runs on an instance, and sends only the declared fields', async () => {
  const handler = vi.fn(book)
  const annotations = { idempotentHint: true }
  const { listed, call } = await serve(
    { description: 'Books', annotations, input: BookTable, output: Booking },
    handler,
  )
  expect(listed).toMatchObject({ description: 'Books', annotations, inputSchema: { required: ['starts_at'] } })
  expect(Object.keys(listed.outputSchema.properties)).toEqual(Object.keys(BOOKED))
  expect(await call(ARGUMENTS)).toEqual({
    content: [{ type: 'text', text: JSON.stringify(BOOKED) }],
    structuredContent: BOOKED,
  })
  expect(handler.mock.calls[0][0]).toBeInstanceOf(BookTable)
})

test('bad arguments get every issue, without secrets, and run no handler', async () => {
  const { call } = await serve({ input: BookTable }, () => expect.unreachable())
  const { isError, content } = await call({ party_size: 20, door_code: 'abc' })
  expect(isError).toBe(true)
  expect(content[0].text).toMatch(/^3 issues in BookTable\n {2}starts_at: .*\n {2}party_size: .*\n {2}door_code: /)
  expect(content[0].text).not.toContain('abc')
})

test("a wrong result shows none of itself, and its issues go to the server's onerror", async () => {
  const { server, call } = await serve({ output: Booking }, () => ({ bookingId: 'hidden' }))
  server.server.onerror = vi.fn()
  expect(await call()).toEqual({
    isError: true,
    content: [{ type: 'text', text: 'The tool ran, but its result is not valid.' }],
  })
  expect(server.server.onerror.mock.calls[0][0].cause.message).toContain('bookingId')
})

class Cat extends Model({ kind: t.literal('cat'), friends: t.array(t.lazy(() => Cat)).default([]) }) {}
class Dog extends Model({ kind: t.literal('dog') }) {}
const Pet = t.union([Cat, Dog], { discriminator: 'kind' })

test.each([
  ['a tagged union', Pet, (pet) => pet, { kind: 'cat', friends: [] }],
  ['an array of models', t.array(Cat), (pet) => [pet], { result: [{ kind: 'cat', friends: [] }] }],
  ['a scalar', t.datetime(), () => new Date(0), { result: '1970-01-01T00:00:00.000Z' }],
])("%s passes the client's check of the output", async (_, output, handler, expected) => {
  const { call } = await serve({ input: Pet, output }, handler)
  const { structuredContent, content } = await call({ kind: 'cat' })
  expect([structuredContent, content.length]).toEqual([expected, 1])
})

test.each([
  ['text', 'Done', [{ type: 'text', text: 'Done' }]],
  [
    'a result of its own',
    { content: [{ type: 'image', data: 'AA==', mimeType: 'image/png' }] },
    [{ type: 'image', data: 'AA==', mimeType: 'image/png' }],
  ],
])('without an output, a handler may give %s', async (_, result, content) => {
  expect(await (await serve({}, () => result)).call()).toEqual({ content })
})

test('a check that waits gets the request as its context, and learns of a cancellation', async () => {
  const controller = new AbortController()
  const aborted = vi.fn()
  async function check(name, { context, signal }) {
    if (name === 'ada') return `Taken, says ${context.mcpReq.method}`
    signal.addEventListener('abort', aborted)
    controller.abort()
    await vi.waitFor(() => expect(aborted).toHaveBeenCalled())
    return true
  }
  const handler = vi.fn()
  const { call } = await serve({ input: t.object({ name: t.string().checkAsync(check) }) }, handler)
  expect((await call({ name: 'ada' })).content[0].text).toContain('name: Taken, says tools/call')
  await expect(call({ name: 'bo' }, { signal: controller.signal })).rejects.toThrow()
  await vi.waitFor(() => expect(aborted).toHaveBeenCalled())
  expect(handler).not.toHaveBeenCalled()
})

test('a set-up that cannot work throws at once', () => {
  const server = new McpServer({ name: 'test', version: '1.0.0' })
  expect(() => mcpTool(server, 'a', { input: t.string() }, String)).toThrow('must be an object')
  expect(() => mcpTool({ server: {}, registerTool: vi.fn() }, 'a', {}, String)).toThrow(
    '@modelcontextprotocol/server 2',
  )
})
