import { describe, expect, it } from 'vitest'
import { connect } from './client'
import { Booking, createRouter } from './router'

const planning = { title: 'Planning', starts_at: '2032-06-21T12:00Z' }

describe('the meeting room on tRPC', () => {
  it('gives the client the wire form, without the excluded field', async () => {
    const bookings = []
    const booked = await connect(createRouter(bookings)).book.mutate(planning)
    expect(booked).toEqual({ title: 'Planning', starts_at: '2032-06-21T12:00:00.000Z', minutes: 30, id: '1' })
    expect(bookings[0]).toBeInstanceOf(Booking)
    expect(bookings[0].doorCode).toHaveLength(36)
  })

  it('gives the resolver an instance, whose methods decide the answer', async () => {
    const room = connect(createRouter())
    await room.book.mutate(planning)
    expect(await room.isFree.query({ title: 'Review', starts_at: '2032-06-21T12:29Z' })).toBe(false)
    expect(await room.isFree.query({ title: 'Review', starts_at: new Date('2032-06-21T12:30Z') })).toBe(true)
    await expect(room.book.mutate(planning)).rejects.toMatchObject({ data: { code: 'CONFLICT', fields: null } })
  })

  it('sends the issues to the client, by wire name', async () => {
    const { data } = await connect(createRouter())
      .book.mutate({ title: '', starts_at: 'noon' })
      .catch((error) => error)
    expect([data.httpStatus, Object.keys(data.fields)]).toEqual([400, ['title', 'starts_at']])
  })
})
