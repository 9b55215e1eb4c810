import { isTRPCClientError } from '@trpc/client'
import { connect } from './client'
import { createRouter, type RoomRouter } from './router'

const room = connect(createRouter())

console.log('Booked:', await room.book.mutate({ title: 'Planning', starts_at: '2032-06-21T12:00Z' }))
console.log('Free at 12:15?', await room.isFree.query({ title: 'Review', starts_at: '2032-06-21T12:15Z' }))
try {
  await room.book.mutate({ title: '', starts_at: 'noon' })
} catch (error) {
  if (!isTRPCClientError<RoomRouter>(error)) throw error
  console.log('Refused:', error.data?.fields)
}
