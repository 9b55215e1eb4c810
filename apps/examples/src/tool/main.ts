import { BookTable } from './book-table'
import { defineTool } from './tool'

const tool = defineTool('book_table', BookTable, (booking) => booking.confirmation())
console.log(JSON.stringify(tool.definition, null, 2))

// These stand in for a language model's first call and its retry, so that the example needs no account.
const calls = [
  '{"guest_name": "Ann", "date": "next Friday", "party_size": 6, "seating": "terrace", "note": null}',
  '{"guest_name": "Ann", "date": "2032-06-25", "party_size": 6, "seating": null, "note": null}',
]
for (const call of calls) console.log(`\n> ${call}\n${tool.call(call).content}`)
