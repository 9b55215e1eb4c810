import { isObject } from '../def/classify'
import type { FailOptions } from '../def/context'
import { BRAND, hasBrand } from '../def/symbols'
import type { State } from '../engine/state'

/** What `ctx.fail` throws. It is no Error, since a stack trace costs more than a whole parse. */
export interface Refusal extends FailOptions {
  readonly message: string
  /** From `ctx.parse`: the issues of that parse, which take the place of the message. */
  readonly inner?: State
}

/** The `fail` of every callback's `ctx`. */
export function fail(message: string, options?: FailOptions): never {
  throw { ...options, message, [BRAND]: 'Refusal' }
}

/** Whether `attempt` ended in `ctx.fail`. */
export function isRefusal(outcome: unknown): outcome is Refusal {
  return hasBrand(outcome, 'Refusal')
}

/** Throws for a Promise. Being truthy, one would otherwise pass every check. */
export function mustBeSync<T>(result: T): T {
  if (isObject(result) && typeof (result as Partial<Promise<unknown>>).then === 'function') {
    // The TypeError is the report. An unhandled rejection on top of it would end the process.
    Promise.resolve(result).catch(() => {})
    throw new TypeError('A modelcast callback returned a Promise. Only .checkAsync and .ruleAsync can wait.')
  }
  return result
}

/** Runs a user's callback, and gives its result or its refusal. Anything else that it throws is a bug, and propagates. */
export function attempt<A, C>(callback: (argument: A, ctx: C) => unknown, argument: A, ctx: C): unknown {
  try {
    return mustBeSync(callback(argument, ctx))
  } catch (error) {
    return asRefusal(error)
  }
}

/** What a callback threw, if that is a refusal. Anything else is thrown on. */
export function asRefusal(thrown: unknown): Refusal {
  if (isRefusal(thrown)) return thrown
  throw thrown
}
