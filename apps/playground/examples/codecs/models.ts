import { Model, t } from 'modelcast'

// A codec has a type for each side: euros on the wire, cents in code.
const Cents = t.codec(t.number({ min: 0 }), t.int(), {
  decode: (euros) => Math.round(euros * 100),
  encode: (cents) => cents / 100,
})

// The JSON tab writes each of these back as it came.
export default class Payment extends Model({
  amount: Cents,
  // A path reads a field from a nested place.
  city: t.string().alias({ path: ['payer', 'address', 'city'] }),
  // Temporal keeps the offset and the microseconds, which a Date loses.
  paidAt: t.zonedDatetime(),
  // A number cannot hold every 64-bit id. Turn on exactNumbers, below
  // the input, or change t.unknown() to t.bigint().
  ledgerId: t.unknown(),
}) {}
