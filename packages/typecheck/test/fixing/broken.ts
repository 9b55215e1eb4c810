// This prints the numbers from 1 once its mistakes are fixed.
import { Model, t } from 'modelcast'

class User extends Model({ id: t.int().alias('user_id') }) {}
class Team extends Model({ members: t.array(User).alias('users') }) {}

console.log(User.parse({ id: 1 }).id)
console.log(new User({ user_id: 2 }).id)
console.log(Team.parse({ members: [{ id: 3 }] }).members[0].id)
console.log(t.object({ parent: t.int().alias('__proto__') }).parse({ parent: 4 }).parent)

export function load(id: number) {
  return User.parse({ id })
}
console.log(load(5).id)

class Shadowed extends Model({ id: t.int() }) {
  id!: number
}
console.log(Shadowed.parse({ id: 6 }).id)

const Waiting = t.object({ id: t.int().checkAsync(() => true) })
async function main() {
  console.log(Waiting.parse({ id: 7 }).id)
}
await main()
