// Each line that this prints depends on one mistake that has a quick fix.
import { jsonSchema, Model, t, typeOf } from 'modelcast'

class User extends Model({ id: t.int().alias('user_id') }) {}
class Profile extends Model({ name: t.string().alias('full_name').default('Anon') }) {}
const print = (value: unknown) => console.log(JSON.stringify(value))
function throws(step: () => unknown) {
  try {
    step()
    print(false)
  } catch {
    print(true)
  }
}

// The call returns, with another result.
print(User.safeParse({ id: 1 }).success)
print(Profile.parse({ name: 'Ann' }))
print(new Profile({ full_name: 'Ann' }))
print(User.parse({ ...JSON.parse('{"user_id":2}'), id: 1 }))
print(typeOf(User).catch({ id: 0 }).parse({ id: 1 }))
print(
  t
    .object({ user: User })
    .partial({ deep: true })
    .parse({ user: { id: 1 } }),
)
print(t.object({ isOn: t.boolean().alias('on') }).parse({ isOn: 'true' }, { source: 'form' }))
print(
  User.safeParse(
    new (class Row {
      user_id = 1
    })(),
  ).success,
)
const Nickname = t.string().check(async () => true)
throws(() => t.object({ nickname: Nickname.optional() }).parse({}))
print(
  jsonSchema(
    t.object({
      /** Its number. */
      id: t.int(),
    }),
  ),
)

// The call throws, and the program counts on that.
throws(() => User.parse({ id: 1 }))
const handedOver = () => new User({ user_id: 1 })
throws(handedOver)
function calledInACallback() {
  return User.parse({ id: 1 })
}
throws(() => calledInACallback())
try {
  print(User.parse({ id: 1 }))
} catch {
  print('refused')
}
async function rejects() {
  return User.parse({ id: 1 })
}
print(await rejects().catch(() => 'refused'))
class Shadowed extends Model({ id: t.int() }) {
  id!: number
}
throws(() => Shadowed.parse({ id: 1 }))
const Waiting = t.int().checkAsync(() => true)
print(await (async () => Waiting.parse(1))().catch(() => 'refused'))
