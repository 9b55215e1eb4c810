import { initTRPC, TRPCError } from '@trpc/server'
import { Model, t, toSnake, typeOf, ValidationError } from 'modelcast'

/** What a client sends to book a room. */
export class Meeting extends Model(
  {
    title: t.string({ minLength: 1 }),
    startsAt: t.datetime(),
    minutes: t.int({ min: 5, max: 480 }).default(30),
  },
  { aliasGenerator: toSnake },
) {
  end(): Date {
    return new Date(this.startsAt.getTime() + this.minutes * 60_000)
  }

  overlaps(other: Meeting): boolean {
    return this.startsAt < other.end() && other.startsAt < this.end()
  }
}

/** A meeting that has the room. The door code stays on the server. */
export class Booking extends Meeting.extend({ id: t.bigint(), doorCode: t.string().exclude() }) {}

const trpc = initTRPC.create({
  // tRPC keeps what a parser threw as the cause.
  errorFormatter: ({ shape, error: { code, cause } }) => ({
    ...shape,
    data: {
      ...shape.data,
      fields: code === 'BAD_REQUEST' && cause instanceof ValidationError ? cause.byField() : null,
    },
  }),
})

/** The procedures of one meeting room. */
export function createRouter(bookings: Booking[] = []) {
  return trpc.router({
    isFree: trpc.procedure
      .input(typeOf(Meeting))
      .query(({ input }) => !bookings.some((booking) => input.overlaps(booking))),

    book: trpc.procedure.input(typeOf(Meeting)).mutation(({ input }) => {
      if (bookings.some((booking) => input.overlaps(booking))) {
        throw new TRPCError({ code: 'CONFLICT', message: 'The room is taken at that time' })
      }
      const booking = new Booking({ ...input, id: BigInt(bookings.length + 1), doorCode: crypto.randomUUID() })
      bookings.push(booking)
      return booking
    }),
  })
}

/** All that a client imports from the server. */
export type RoomRouter = ReturnType<typeof createRouter>
