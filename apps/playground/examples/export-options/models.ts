import { dump, Model, t, toJson } from 'modelcast'

class Card extends Model(
  { last4: t.string({ pattern: /^\d{4}$/ }), token: t.secret() },
  { computed: { label: t.string() } },
) {
  get label(): string {
    return `Card ending in ${this.last4}`
  }
}

// Flip the switches in the JSON tab to see what each leaves out.
export default class Account extends Model({
  userName: t.string().alias('user_name'),
  plan: t.enum(['free', 'team']).default('free'),
  seats: t.int({ min: 1 }).default(1),
  referrer: t.string().nullable(),
  cards: t.array(Card).default([]),
  // Read, but never written.
  notes: t.string().exclude(),
}) {}

const account = new Account({
  userName: 'ada',
  referrer: null,
  cards: [{ last4: '4242', token: 'tok_1' }],
  notes: 'Prefers email',
})

// A selection is typed, and reaches into lists.
console.log(
  toJson(account, { exclude: { cards: { '*': ['token', 'label'] } } }),
)

// dump keeps native values and field names.
console.log(dump(account, { include: ['userName', 'cards'] }))
