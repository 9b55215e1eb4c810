import { initTRPC } from '@trpc/server'
import { typeOf, type Wire } from 'modelcast'
import { describe, expectTypeOf, it } from 'vitest'
import { connect } from './client'
import { type Booking, createRouter, Meeting } from './router'

const room = connect(createRouter())

describe('the meeting room on tRPC', () => {
  it('types the input of a resolver as the class', () => {
    const { procedure } = initTRPC.create()
    procedure.input(typeOf(Meeting)).query(({ input }) => expectTypeOf(input).toEqualTypeOf<Meeting>())
  })

  it("types the client's result as the wire form", async () => {
    const booked = await room.book.mutate({ title: 'Planning', starts_at: '2032-06-21T12:00Z' })
    expectTypeOf(booked).toEqualTypeOf<Wire<typeof Booking>>()
    expectTypeOf(booked).toEqualTypeOf<{ title: string; starts_at: string; minutes: number; id: string }>()
  })

  it("holds the client's input to the wire form", () => {
    // @ts-expect-error The key on the wire is starts_at.
    room.book.mutate({ title: 'Planning', startsAt: new Date() })
    // @ts-expect-error The title is required.
    room.book.mutate({ starts_at: '2032-06-21T12:00Z' })
  })
})
