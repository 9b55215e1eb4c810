import { Model, t, toSnake } from '@modelcast/core'

/** A tool's input with all that does not survive a clone or may not be shown. */
export class BookTable extends Model(
  {
    startsAt: t.datetime(),
    partySize: t.int({ min: 1, max: 12 }).default(2),
    doorCode: t.secret(t.string({ minLength: 4 })).optional(),
  },
  { aliasGenerator: toSnake },
) {
  get isLarge(): boolean {
    return this.partySize > 4
  }
}

/** A tool's output. */
export class Booking extends Model(
  { bookingId: t.bigint(), startsAt: t.datetime(), pin: t.secret(t.string()), margin: t.number().exclude() },
  { aliasGenerator: toSnake },
) {}

class StoredBooking extends Booking.extend({ staffNote: t.string() }) {}

/** A booking that holds three things which must not be sent. */
export function book({ startsAt }: BookTable): Booking {
  return StoredBooking.parse({
    booking_id: '9007199254740993',
    starts_at: startsAt,
    pin: 'hidden',
    margin: 0.3,
    staff_note: 'hidden',
  })
}

/** Valid arguments of `BookTable`. */
export const ARGUMENTS = { starts_at: '2032-06-21T19:00:00Z', party_size: 6, door_code: '1234' }

/** What is sent of the booking for those. */
export const BOOKED = { booking_id: '9007199254740993', starts_at: '2032-06-21T19:00:00.000Z', pin: '**********' }
