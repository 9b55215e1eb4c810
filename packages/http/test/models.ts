import { Model, t } from 'modelcast'

export class NewUser extends Model({
  fullName: t.string({ minLength: 1 }).alias('full_name'),
  age: t.int({ min: 0 }).default(30),
}) {
  greet(): string {
    return `Hello, ${this.fullName}`
  }
}

export class User extends NewUser.extend({ id: t.int() }) {}

export class Account extends User.extend({ passwordHash: t.string() }) {}

export class Page extends Model({
  limit: t.int({ max: 50 }).default(10),
  tag: t.array(t.string()).default([]),
  filter: t.object({ name: t.string() }).optional(),
}) {}

export class Ids extends Model({ id: t.int() }) {}

/** Its check refuses the name that the request's `x-taken` header has. */
export class Signup extends Model({
  name: t.string().checkAsync(async (name, { context }) => {
    return (context as { headers: Record<string, string> }).headers['x-taken'] !== name || 'Taken'
  }),
}) {}

export class Survey extends Model({ agrees: t.boolean(), topics: t.array(t.string()), note: t.string().nullable() }) {}

export class Photo extends Model({ caption: t.string(), image: t.file({ maxSize: 10, types: ['image/*'] }) }) {}

export const account = (): Account => new Account({ id: 1, fullName: 'Ada', passwordHash: 'hunter2' })
