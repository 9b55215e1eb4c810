import { arbitrary } from '@modelcast/testing'
import Ajv from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { toJsonValue } from 'modelcast'
import { describe, expect, it, vi } from 'vitest'
import { BookTable } from './book-table'
import { defineTool } from './tool'

const tool = defineTool('book_table', BookTable, (booking) => booking.confirmation())
const fitsSchema = addFormats(new Ajv({ keywords: ['x-enum-varnames'] })).compile(tool.definition.parameters)
const good = { guest_name: 'Ann', date: '2032-06-25', party_size: 6, seating: null, note: null }

describe('the language-model tool', () => {
  it('has a strict schema, by wire name, with the descriptions', () => {
    expect(tool.definition).toMatchObject({
      name: 'book_table',
      description: 'Books a table at the restaurant',
      parameters: {
        type: 'object',
        required: ['guest_name', 'date', 'party_size', 'seating', 'note'],
        additionalProperties: false,
        properties: { date: { format: 'date', description: 'The day of the visit' } },
      },
    })
    expect([fitsSchema(good), fitsSchema({ ...good, party_size: 13 })]).toEqual([true, false])
  })

  it('takes null for an argument that is left out', () => {
    expect(tool.call(JSON.stringify(good))).toEqual({
      isError: false,
      content: 'Booked for Ann on 2032-06-25: party of 6, inside.',
    })
  })

  it('agrees with its schema on generated bookings', () => {
    const agrees = (booking) => {
      const args = { note: null, ...toJsonValue(booking) }
      expect(fitsSchema(args)).toBe(true)
      expect(tool.call(JSON.stringify(args))).toEqual({ isError: false, content: booking.confirmation() })
    }
    fc.assert(fc.property(arbitrary(BookTable), agrees), { seed: 1, numRuns: 50 })
  })

  it('says all that is wrong at once, and does not run', () => {
    const run = vi.fn()
    const { isError, content } = defineTool('book_table', BookTable, run).call(
      JSON.stringify({ ...good, date: 'next Friday', seating: 'terrace' }),
    )
    expect([isError, run.mock.calls]).toEqual([true, []])
    expect(content.split('\n').slice(1)).toEqual([
      expect.stringMatching(/^ {2}date: Expected a date such as .*"next Friday"/),
      '  seating: The terrace seats at most 4. Choose "inside" (got "terrace")',
      'Correct these, and call book_table again.',
    ])
  })

  it('says where broken JSON goes wrong', () => {
    expect(tool.call('{"guest_name": "Ann",}')).toEqual({ isError: true, content: expect.stringMatching(/column 2\d/) })
  })
})
