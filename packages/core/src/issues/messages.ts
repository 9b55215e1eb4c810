import { getOwn } from '../def/classify'
import type { Config } from '../def/config'
import type { Parse } from '../engine/parser'
import { conceal, FAIL } from '../engine/state'

/** The same parse, with a model's `messages` and `hideInput` applied to the issues from inside it. */
export function withMessages({ messages, hideInput }: Config, parse: Parse): Parse {
  if (!messages && !hideInput) return parse
  return (input, state, depth) => {
    const start = state.issues.length
    const value = parse(input, state, depth)
    if (value !== FAIL) return value
    if (messages) for (const draft of state.issues.slice(start)) draft.wording ??= getOwn(messages, draft.fault.code)
    return hideInput ? conceal(state, start) : FAIL
  }
}
