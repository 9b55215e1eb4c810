import { t } from '@modelcast/core'
import type { McpServer } from '@modelcontextprotocol/server'
import { generateText, type LanguageModel, streamText } from 'ai'
import { expectTypeOf, test } from 'vitest'
import { Booking, BookTable, book } from '../test/models'
import { mcpTool } from './mcp'
import { aiOutput, aiTool } from './vercel'

declare const model: LanguageModel
declare const server: McpServer

test('a handler gets an instance, and the SDK holds JSON', async () => {
  const tool = aiTool({
    description: 'Books',
    input: BookTable,
    output: Booking,
    needsApproval: (table) => table.isLarge,
    async execute(table, { toolCallId }) {
      expectTypeOf(table).toEqualTypeOf<BookTable>()
      expectTypeOf(toolCallId).toBeString()
      return book(table)
    },
    toModelOutput: ({ output }) => ({ type: 'text', value: output.booking_id }),
  })
  const plain = aiTool({ input: BookTable, execute: () => 1 })
  const { staticToolResults } = await generateText({ model, prompt: '', tools: { tool, plain } })
  for (const result of staticToolResults) {
    if (result.toolName === 'tool') expectTypeOf(result.output.booking_id).toBeString()
    expectTypeOf(result.input).toHaveProperty('starts_at')
  }
  // @ts-expect-error The result is no Booking.
  aiTool({ input: BookTable, output: Booking, execute: () => ({ bookingId: 1n }) })
})

test('the output is whole, its partial outputs are partial, and its elements are items', async () => {
  const result = streamText({ model, prompt: '', output: aiOutput(t.array(BookTable)) })
  expectTypeOf(await result.output).toEqualTypeOf<BookTable[]>()
  for await (const tables of result.partialOutputStream)
    expectTypeOf(tables[0]?.startsAt).toEqualTypeOf<Date | undefined>()
  for await (const table of result.elementStream) expectTypeOf(table).toEqualTypeOf<BookTable>()
})

test('an MCP handler gets an instance, and gives the output or text', () => {
  mcpTool(server, 'a', { input: BookTable, output: Booking }, async (table) => book(table))
  mcpTool(server, 'b', { input: BookTable }, (table) => `${table.isLarge}`)
  mcpTool(server, 'c', {}, () => ({ content: [{ type: 'text', text: '' }] }))
  // @ts-expect-error The result is no Booking.
  mcpTool(server, 'd', { output: Booking }, () => 'Booked')
})
