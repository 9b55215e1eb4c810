import { Model, t, toSnake } from 'modelcast'

/** The arguments of the tool. The descriptions are what the language model reads. */
export class BookTable extends Model(
  {
    guestName: t.string({ minLength: 1 }).meta({ description: 'The name that the table is held under' }),
    date: t.date().meta({ description: 'The day of the visit' }),
    partySize: t.int({ min: 1, max: 12 }),
    seating: t.enum(['inside', 'terrace']).default('inside'),
    note: t.string({ maxLength: 200 }).optional().meta({ description: 'Allergies, or anything else to prepare for' }),
  },
  { aliasGenerator: toSnake, extra: 'forbid', description: 'Books a table at the restaurant' },
).rule(
  ['seating', 'partySize'],
  ({ seating, partySize }) => seating === 'inside' || partySize <= 4 || 'The terrace seats at most 4. Choose "inside"',
  { at: 'seating' },
) {
  confirmation(): string {
    return `Booked for ${this.guestName} on ${this.date}: party of ${this.partySize}, ${this.seating}.`
  }
}
