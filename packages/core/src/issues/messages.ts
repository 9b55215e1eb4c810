import { getOwn, isPlain } from '../def/classify'
import type { Config, Messages, MessageWriter } from '../def/config'
import type { Def } from '../def/def'
import { isWrapper } from '../def/kinds'
import { shared } from '../def/shared'
import type { Parse } from '../engine/parser'
import { conceal, FAIL, reportMissing } from '../engine/state'
import type { Issue } from './issue'

/** The message of a check or a rule that gives none. */
export const NOT_ALLOWED = 'The value is not allowed here'

/** The same parse, with the `messages` and `hideInput` of a model or a type applied to the issues from inside it. */
export function withMessages({ messages, hideInput }: Pick<Config, 'messages' | 'hideInput'>, parse: Parse): Parse {
  if (!messages && !hideInput) return parse
  return (input, state, depth) => {
    const start = state.issues.length
    const value = parse(input, state, depth)
    if (value !== FAIL) return value
    if (messages) for (const draft of state.issues.slice(start)) draft.wording ??= getOwn(messages, draft.fault.code)
    return hideInput ? conceal(state, start) : FAIL
  }
}

/** What absence leads to where a value of this type is required. The type's own `.messages` apply to that too. */
export function missingReporter(def: Def): Parse {
  if (!isWrapper(def)) return reportMissing
  return withMessages(def.kind === 'annotated' ? def : {}, missingReporter(def.inner))
}

// Every issue asks for it, and `shared` is a slow look-up.
let ofProcess: { messages?: Messages | undefined } | undefined

/** Holds the messages that `configure` has set for the whole process. */
export function configured(): { messages?: Messages | undefined } {
  ofProcess ??= shared('messages', () => ({}))
  return ofProcess
}

/** Whether a value is a set of messages. */
export function isMessages(value: unknown): boolean {
  return isPlain(value) && Object.values(value).every((entry) => /^(string|function|undefined)$/.test(typeof entry))
}

/** The text that a message, or its writer, gives for an issue. */
export function worded(wording: string | MessageWriter | undefined, issue: Issue): string | undefined {
  return typeof wording === 'function' ? wording(issue) : wording
}

/** What the messages of a call or of the process say of an issue. A check with a code but no message is a `value_error`. */
export function wordedBy(messages: Messages | undefined, issue: Issue): string | undefined {
  if (!messages) return undefined
  return worded(
    getOwn(messages, issue.code) ?? (issue.message === NOT_ALLOWED ? messages.value_error : undefined),
    issue,
  )
}
