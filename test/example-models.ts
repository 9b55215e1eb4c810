// The models that core's type tests share.

import { Model, t } from '@modelcast/core'

export class Address extends Model({ city: t.string() }) {}

export class User extends Model({
  id: t.int(),
  name: t.string().default('Jane'),
  signedUp: t.datetime().alias('signed_up'),
  friends: t.array(t.int()).default([]),
  home: Address.optional(),
}) {
  static table = 'users'
  #greeted = 0
  greet(): string {
    return `Hi ${this.name} ${this.#greeted++}`
  }
}

export const signedUp = new Date()
