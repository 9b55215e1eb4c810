import { jsonSchema, Model, t } from 'modelcast'

// The descriptions reach the language model through the schema.
export default class BookTable extends Model(
  {
    day: t.date().meta({ description: 'The day of the visit' }),
    guests: t.int({ min: 1, max: 8 }),
    seating: t.enum(['inside', 'terrace']).default('inside'),
    note: t
      .string()
      .optional()
      .meta({ description: 'Allergies and other wishes' }),
  },
  { description: 'Books a table at the café' },
) {}

const tool = {
  type: 'function',
  name: 'book_table',
  strict: true,
  parameters: jsonSchema(BookTable, { target: 'openai-strict' }),
}
console.log(tool)

// A strict schema requires every key, so the reply has null for "not
// given". nullAsAbsent, below the input, turns that back into a default.

// When a call is wrong, the error's message is fit to send back.
const call = BookTable.safeParse({ day: 'tomorrow', guests: 20 })
if (!call.success) console.log(call.error.message)
