import { Model, t, toSnake } from 'modelcast'

// A base with no fields gives its config to each model that extends it.
class Api extends Model(
  {},
  {
    aliasGenerator: toSnake,
    extra: 'forbid',
    strings: { trim: true },
    validateAssignment: true,
  },
) {}

// Add a key to the input, or write "displayName" there.
export default class Profile extends Api.extend({
  displayName: t.string({ minLength: 1 }),
  lastSeenAt: t.datetime(),
  wantsNewsletter: t.boolean().default(false),
  // Turn on emptyAsAbsent, below the input, to read "" as not given.
  nickname: t.string().optional(),
  // A field's own alias wins, and can list the keys of older clients.
  postcode: t.string().alias({ input: ['postcode', 'zip'] }),
}) {}

const profile = new Profile({
  displayName: 'Ada',
  lastSeenAt: new Date(),
  postcode: '9000',
})

try {
  profile.displayName = '   '
} catch (error) {
  console.log(String(error))
  console.log('The name is still', profile.displayName)
}
