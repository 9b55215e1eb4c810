import { defOf } from '../declare/def-of'
import type { FailOptions, ParseContext } from '../def/context'
import type { Def, Rule } from '../def/def'
import { CallbackFault } from '../issues/issue'
import { NOT_ALLOWED } from '../issues/messages'
import { holdsSecrets } from '../issues/redact'
import { asRefusal, attempt, fail, isRefusal, type Refusal } from '../issues/refusal'
import { type Code, js } from './code'
import { DEFAULT_MODE, FROM_JSON, type Mode } from './mode'
import { modeOf } from './options'
import { addDraft, conceal, FAIL, linksOf, newState, type State, scratchOf } from './state'
import { tierFor } from './tiers'

/** The `ctx` for a callback that is about to run, on a value at this depth. */
export function contextOf(state: State, depth: number, mode: Mode): ParseContext {
  const scratch = scratchOf(state)
  scratch.depth = depth
  scratch.mode = mode
  scratch.ctx ??= newContext(state)
  return scratch.ctx
}

function newContext(state: State): ParseContext {
  const scratch = scratchOf(state)
  return {
    context: state.options.context,
    signal: state.options.signal,
    fail,
    report(message, options) {
      scratch.reported = scratch.reported ?? []
      scratch.reported.push({ ...options, message })
    },
    parse(type, input, { path } = {}) {
      const inner = newState(state.options)
      const base = scratch.mode?.isFromJson ? FROM_JSON : DEFAULT_MODE
      const value = tierFor(defOf(type), modeOf(state.options, base)).parse(input, inner, (scratch.depth ?? 0) + 1)
      if (value !== FAIL) return value as never
      // The outer type does not know of these secrets, and would show what stands near them.
      if (holdsSecrets(defOf(type))) conceal(inner, 0)
      return fail('', { path, inner } as FailOptions)
    },
  }
}

/** What the callback that has just ended gave to `ctx.report`. */
function takeReported({ scratch }: State): Refusal[] {
  const reported = scratch?.reported ?? []
  if (scratch) scratch.reported = undefined
  return reported
}

/** Reports a callback's refusal. Unless `isFinal`, a model's `messages` may reword it. */
export function reportRefusal(state: State, refusal: Refusal, input: unknown, def: Def, isFinal: boolean): typeof FAIL {
  const { code = 'value_error', message, params, path = [], cause, inner } = refusal
  if (inner) {
    for (const draft of inner.issues) addDraft(state, { ...draft, path: linksOf(path, draft.path) })
    state.stop = inner.stop ?? state.stop
    return FAIL
  }
  return addDraft(state, {
    fault: new CallbackFault(code, message, params),
    // The input is that of the callback, and says nothing about a place inside it.
    input: path.length > 0 ? undefined : input,
    def,
    path: linksOf(path, undefined),
    wording: isFinal ? message : undefined,
    cause,
  })
}

/** Makes the function that runs `prepare`, `before`, `after` or a transform on `argument`, for its result or `FAIL`. */
export function hookRunner(
  hook: (argument: unknown, ctx: ParseContext) => unknown,
  def: Def,
  mode: Mode,
): (argument: unknown, input: unknown, state: State, depth: number) => unknown {
  return (argument, input, state, depth) => {
    state.numbers?.forget(argument)
    return resultOfHook(attempt(hook, argument, contextOf(state, depth, mode)), input, state, def)
  }
}

/** What a hook gave, or `FAIL` if it has objected. */
export function resultOfHook(outcome: unknown, input: unknown, state: State, def: Def): unknown {
  if (!isRefusal(outcome) && !state.scratch?.reported) return outcome
  for (const refusal of takeReported(state)) reportRefusal(state, refusal, input, def, true)
  return isRefusal(outcome) ? reportRefusal(state, outcome, input, def, true) : FAIL
}

/**
 * `attempt` without `mustBeSync`, as statements that declare `outcome`. With a call site of its own, the callback can
 * be inlined.
 */
export function emitAttempt(callback: unknown, argument: Code, mode: Mode): Code {
  return js`let outcome;
  try { outcome = ${callback}(${argument}, ${contextOf}(state, depth, ${mode})); } catch (error) { outcome = ${asRefusal}(error); }`
}

/** Whether a check or a rule has passed, given what it returned. */
export function hasPassed(verdict: unknown, state: State): boolean {
  return verdict === true && state.scratch?.reported === undefined
}

/** An objection from a check or a rule. `isWorded` is false when that gave no message of its own. */
export type Objection = Refusal & { readonly isWorded: boolean }

/** All that a check or a rule has objected to: what it reported, and then its verdict. */
export function objectionsOf(check: Pick<Rule, 'code' | 'message'>, verdict: unknown, state: State): Objection[] {
  const refusals = [...takeReported(state), ...(isRefusal(verdict) ? [verdict] : [])]
  const objections = refusals.map((refusal) => ({ ...refusal, code: refusal.code ?? check.code, isWorded: true }))
  if (verdict === true || isRefusal(verdict)) return objections
  if (verdict !== false && typeof verdict !== 'string') {
    // Were it taken for a pass, `ctx.context?.allowed.has(value)` would let everything through.
    throw new TypeError(
      `A check or a rule must return true, false or a message, not a value of type ${typeof verdict}.`,
    )
  }
  const message = verdict || check.message
  return [...objections, { code: check.code, message: message ?? NOT_ALLOWED, isWorded: message !== undefined }]
}
