import { copy, equals, HashMap, hash, Model, t } from 'modelcast'

class Seat extends Model(
  { row: t.string({ pattern: /^[A-Z]$/ }), number: t.int({ min: 1 }) },
  { frozen: true },
) {}

// Two equal seats are one key, though they are two objects.
const guests = new HashMap<Seat, string>()
guests.set(new Seat({ row: 'C', number: 7 }), 'Ada')

const seat = Seat.parse({ row: 'C', number: '7' })
console.log('Seat C7 is taken by', guests.get(seat))

// A frozen value is changed by copying it.
const next = copy(seat, { update: { number: 8 } })
console.log(next, 'equals', seat, '?', equals(next, seat))

// A hash is the same in every process.
console.log('The hash of C7 is', hash(seat))

// unique compares by value. List a seat twice in the input.
export default class Booking extends Model(
  { name: t.string(), seats: t.array(Seat, { unique: true }) },
  { frozen: true },
) {}
