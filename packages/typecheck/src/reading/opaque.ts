import { type Type, t } from '@modelcast/core'

/** What is thrown when a verdict would depend on the user's code. */
export const ABSTAINED: unique symbol = Symbol('abstained')

/** Takes the place of a user's callback. */
export function abstain(): never {
  throw ABSTAINED
}

/** A type that is known to be there, but whose values cannot be judged. */
export function opaque(): Type {
  return t.unknown().before(abstain)
}

/** A type whose declaration cannot be seen. For all that is known, it has a description. */
export function unseen(): Type {
  return opaque().meta({ description: '' })
}
