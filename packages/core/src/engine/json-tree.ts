import { isObject } from '../def/classify'
import type { Def } from '../def/def'
import { hasFields } from '../def/kinds'
import { unwrap } from '../def/traverse'
import type { Fault } from '../issues/issue'
import { withMessages } from '../issues/messages'
import { counterpartsOf } from './long-numbers'
import { FROM_JSON } from './mode'
import { modeOf, type RunOptions } from './options'
import { parserFor } from './parser'
import { failureOf, type ParseFailure, type ParseResult, run } from './run'
import { FAIL, type NumberSource, newState, report } from './state'
import { tierFor } from './tiers'

/** What JSON text held. */
export interface JsonTree {
  readonly value: unknown
  /** The digits of its long numbers, if it has any. */
  readonly numbers?: NumberSource | undefined
  /** Its text, if the keys that no field reads were left out of the value. */
  readonly prunedFrom?: string | undefined
}

/** Parses what JSON text held. */
export function parseJsonTree(
  def: Def,
  { value, numbers, prunedFrom }: JsonTree,
  options?: RunOptions,
): ParseResult<unknown> {
  const mode = options ? modeOf(options, FROM_JSON) : FROM_JSON
  const tier = tierFor(def, mode)
  const state = newState(options)
  state.numbers = numbers
  const data = run(numbers ? parserFor(def, mode).parse : tier.parse, value, state)
  if (data !== FAIL) return { success: true, data }
  if (prunedFrom !== undefined && state.issues.some(({ input }) => isObject(input))) {
    // An issue shows what was sent, not what was kept of it.
    const whole = counterpartsOf(value, JSON.parse(prunedFrom))
    for (const draft of state.issues) draft.input = whole.get(draft.input as object) ?? draft.input
  }
  return failureOf(def, state)
}

/** The result for an input that is refused as a whole. */
export function refuseInput(def: Def, fault: Fault): ParseFailure {
  const state = newState()
  const bare = unwrap(def)
  withMessages(hasFields(bare) ? bare.config : {}, () => report(state, fault, undefined))(undefined, state, 0)
  return failureOf(def, state)
}
