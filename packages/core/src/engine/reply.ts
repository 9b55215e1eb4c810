import type { Def } from '../def/def'
import { type BoundaryOptions, RECHECKS } from './boundary'
import { INIT } from './mode'
import { failureOf, type ParseResult, run } from './run'
import { conceal, FAIL, newState } from './state'
import { tierFor } from './tiers'

/**
 * Reads what a handler gave as `new` would, and checks each instance in it as `validate` would. An ORM's row is read
 * through its getters. The issues hold no input, since they go to a log.
 */
export function parseReply(def: Def, reply: unknown, context?: unknown): ParseResult<unknown> {
  const options: BoundaryOptions = { context, fromAttributes: true, [RECHECKS]: 'all' }
  const state = newState(options)
  const data = run(tierFor(def, INIT).parse, reply, state)
  if (data !== FAIL) return { success: true, data }
  conceal(state, 0)
  return failureOf(def, state)
}
