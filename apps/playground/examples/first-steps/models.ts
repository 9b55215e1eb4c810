import { Model, t } from 'modelcast'

// One class is a static type, a parser, a JSON writer and a schema.
class Address extends Model({
  city: t.string({ minLength: 1 }),
  country: t.string({ pattern: /^[A-Z]{2}$/ }),
}) {}

export default class User extends Model({
  id: t.int({ gt: 0 }),
  name: t.string().default('Jane Doe'),
  signedUp: t.datetime().alias('signed_up'),
  friends: t.array(t.int()).default([]),
  home: Address.optional(),
}) {
  greet(): string {
    return `Hi ${this.name}, here since ${this.signedUp.getUTCFullYear()}`
  }
}

// The constructor is checked by the compiler, and again at run time.
const user = new User({ id: 1, signedUp: new Date('2030-01-15') })
console.log(user.greet())

// Things to try:
// - In the input, change the id to "seven", or delete "signed_up".
// - Turn on strict, below the input, so that "7" is no longer a number.
// - Above, change id: 1 to id: 0. The editor knows that it must be > 0.
