import { isObject } from '../def/classify'
import type { Messages } from '../def/config'
import type { Path } from '../def/context'
import type { Def } from '../def/def'
import { MAX_DEPTH } from '../def/limits'
import { unwrap } from '../def/traverse'
import { CallbackFault, type Issue } from '../issues/issue'
import { configured, worded, wordedBy } from '../issues/messages'
import { holdsSecrets, redact } from '../issues/redact'
import { sendable } from '../issues/sendable'
import { isStackOverflow } from '../issues/too-deep'
import { ValidationError } from '../issues/validation-error'
import type { Parse } from './parser'
import { type Draft, FAIL, maxIssuesOf, type PathLink, reportTooDeep, type State } from './state'

/** The result of a parse that succeeded. */
export interface ParseSuccess<T> {
  readonly success: true
  readonly data: T
  readonly issues?: undefined
  readonly error?: undefined
}

/** The result of a parse that failed. */
export interface ParseFailure {
  readonly success: false
  readonly data?: undefined
  readonly issues: readonly Issue[]
  /** Built on first use, as its stack trace and message cost more than the parse. */
  readonly error: ValidationError
}

/** What `safeParse` gives. */
export type ParseResult<T> = ParseSuccess<T> | ParseFailure

class Failure implements ParseFailure {
  readonly success = false
  readonly issues: readonly Issue[]
  readonly #def: Def | undefined
  readonly #truncated: boolean
  #error: ValidationError | undefined

  constructor(def: Def | undefined, state: State) {
    const limit = maxIssuesOf(state)
    const drafts = state.issues.length > limit ? state.issues.slice(0, limit) : state.issues
    this.issues = drafts.map((draft) => toIssue(draft, def, state.options.messages))
    this.#def = def
    this.#truncated = state.stop === 'full' || drafts !== state.issues
  }

  get error(): ValidationError {
    const def = this.#def && unwrap(this.#def)
    const title = def?.kind === 'model' ? def.name : undefined
    this.#error ??= new ValidationError(this.issues, { title, truncated: this.#truncated })
    return this.#error
  }
}

function toIssue(draft: Draft, whole: Def | undefined, ofCall: Messages | undefined): Issue {
  const { code, params = {} } = draft.fault
  const hint = draft.hint?.explain(draft.hint.source)
  const message = hint ? `${draft.fault.message}. ${hint}` : draft.fault.message
  const path = pathFrom(draft.path)
  const { def } = draft
  const input = (def ? draft.input !== undefined : isObject(draft.input))
    ? redact(def ? [def] : [], draft.input, !whole || holdsSecrets(whole))
    : draft.input
  const issue: { -readonly [K in keyof Issue]: Issue[K] } =
    input === undefined ? { code, path, message, params } : { code, path, message, input, params }
  if (draft.cause !== undefined && !(def && holdsSecrets(def))) issue.cause = draft.cause
  issue.message =
    worded(draft.wording, issue) ?? wordedBy(ofCall, issue) ?? wordedBy(configured().messages, issue) ?? message
  return sendable(issue, draft.fault instanceof CallbackFault)
}

/** An array that grows by `push` starts with room for 17 items, so this one is made at its own size. */
function pathFrom(first: PathLink | undefined): Path {
  let length = 0
  for (let step = first; step; step = step.next) length++
  const path: Path = new Array(length)
  for (let step = first, index = 0; step; step = step.next) path[index++] = step.key
  return path
}

/** The failure that a state's issues make up. */
export function failureOf(def: Def | undefined, state: State): ParseFailure {
  return new Failure(def, state)
}

/** Runs a parser from the top. A cyclic value that copying or comparing ran into becomes an issue like any other. */
export function run(parse: Parse, input: unknown, state: State): unknown {
  try {
    return parse(input, state, 0)
  } catch (error) {
    return recover(error, state)
  }
}

/** Turns an error that means "too deep" into an issue, and throws any other on. */
export function recover(error: unknown, state: State): typeof FAIL {
  if (!isTooDeep(error, state)) throw error
  state.issues.length = 0
  return reportTooDeep(state)
}

function isTooDeep(error: unknown, state: State): boolean {
  if (error instanceof ValidationError) return error.issues[0]?.code === 'recursion_loop'
  // A raised `maxDepth` can be more than the stack holds. At the default, an overflow is a callback's own.
  return state.maxDepth > MAX_DEPTH && isStackOverflow(error)
}

/** Runs a parser from the top, and gives its value or its issues. */
export function runSafely(def: Def, parse: Parse, input: unknown, state: State): ParseResult<unknown> {
  const data = run(parse, input, state)
  return data === FAIL ? failureOf(def, state) : { success: true, data }
}

/** Runs a parser from the top, and throws its issues as a `ValidationError`. */
export function runOrThrow(def: Def | undefined, parse: Parse, input: unknown, state: State): unknown {
  const value = run(parse, input, state)
  if (value === FAIL) throw failureOf(def, state).error
  return value
}

/** The value of a result. Issues are thrown as a `ValidationError`. */
export function dataOf(result: ParseResult<unknown>): unknown {
  if (result.success) return result.data
  throw result.error
}
