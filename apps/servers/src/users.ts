import { randomUUID, scrypt } from 'node:crypto'
import { promisify } from 'node:util'
import { type Config, copy, Model, t, toSnake } from 'modelcast'

const SNAKE_CASE = { aliasGenerator: toSnake } satisfies Config

class Profile extends Model(
  { fullName: t.string({ minLength: 1 }), email: t.email(), role: t.enum(['admin', 'member']).default('member') },
  SNAKE_CASE,
) {}

/** What a client sends to sign up. */
export class NewUser extends Profile.extend({ password: t.secret(t.string({ minLength: 8 })) }) {}

/** The fields to change. */
export class UserPatch extends Profile.partial() {}

/** What a client may see of a user. */
export class User extends Profile.extend({
  id: t.int(),
  createdAt: t.datetime(),
  avatarBytes: t.int().nullable().default(null),
}) {}

/** What the store keeps. Handlers return it as it is, and only the fields of `User` are sent. */
export class Account extends User.extend({ passwordHash: t.string() }) {}

/** The path of one user. */
export class UserPath extends Model({ id: t.int({ min: 1 }) }) {}

/** Which users to list. */
export class UserSearch extends Model({
  offset: t.int({ min: 0 }).default(0),
  limit: t.int({ min: 1, max: 100 }).default(20),
  role: t.array(Profile.fields.role).optional(),
}) {}

/** One page of the list. */
export class UserPage extends Model({ items: t.array(User), total: t.int() }) {}

/** A form with a picture. */
export class Avatar extends Model({ image: t.file({ maxSize: 100_000, types: ['image/*'] }) }) {}

/** The users, in memory. A method gives undefined for an id that it does not know. */
export class Users {
  readonly #accounts = new Map<number, Account>()

  async create({ password, ...profile }: NewUser): Promise<Account> {
    const salt = randomUUID()
    const hash = (await promisify(scrypt)(password.reveal(), salt, 32)) as Buffer
    const passwordHash = `${salt}:${hash.toString('hex')}`
    return this.#keep(new Account({ ...profile, id: this.#accounts.size + 1, createdAt: new Date(), passwordHash }))
  }

  list({ offset, limit, role }: UserSearch): UserPage {
    const found = [...this.#accounts.values()].filter((account) => role?.includes(account.role) ?? true)
    return new UserPage({ items: found.slice(offset, offset + limit), total: found.length })
  }

  update(id: number, update: UserPatch | { avatarBytes: number }): Account | undefined {
    const account = this.#accounts.get(id)
    return account && this.#keep(copy(account, { update }))
  }

  #keep(account: Account): Account {
    this.#accounts.set(account.id, account)
    return account
  }
}
