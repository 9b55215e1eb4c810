import type { Context, Path } from '../def/context'
import type { Def, Rule } from '../def/def'
import { Fault } from '../issues/issue'
import { attempt, fail, isRefusal, type Refusal } from '../issues/refusal'
import { addDraft, type FAIL, type PathLink, type State, scratchOf } from './state'

/** The `ctx` of this parse's callbacks. */
export function contextOf(state: State): Context {
  const scratch = scratchOf(state)
  scratch.ctx ??= { context: state.options.context, fail }
  return scratch.ctx
}

/** Reports a callback's refusal. Unless `isFinal`, a model's `messages` may reword it. */
export function reportRefusal(state: State, refusal: Refusal, input: unknown, def: Def, isFinal: boolean): typeof FAIL {
  const { code = 'value_error', message, params, path = [], cause } = refusal
  return addDraft(state, {
    fault: new Fault(code, message, params),
    // The input is that of the callback, and says nothing about a place inside it.
    input: path.length > 0 ? undefined : input,
    def,
    path: stepsOf(path),
    wording: isFinal ? message : undefined,
    cause,
  })
}

function stepsOf(path: Readonly<Path>): PathLink | undefined {
  return path.reduceRight<PathLink | undefined>((next, key) => ({ key, next }), undefined)
}

/** Runs `prepare`, `before` or `after` on `argument`, and gives its result or `FAIL`. */
export function runHook(
  hook: (argument: unknown, ctx: Context) => unknown,
  argument: unknown,
  input: unknown,
  def: Def,
  state: State,
): unknown {
  state.numbers?.forget(argument)
  const result = attempt(hook, argument, contextOf(state))
  return isRefusal(result) ? reportRefusal(state, result, input, def, true) : result
}

/** Why a check or a rule did not give `true`. `isWorded` is false when it gave no message of its own. */
export function refusalOf(check: Pick<Rule, 'code' | 'message'>, verdict: unknown): Refusal & { isWorded: boolean } {
  if (isRefusal(verdict)) return { ...verdict, code: verdict.code ?? check.code, isWorded: true }
  if (verdict !== false && typeof verdict !== 'string') {
    // Were it taken for a pass, `ctx.context?.allowed.has(value)` would let everything through.
    throw new TypeError(
      `A check or a rule must return true, false or a message, not a value of type ${typeof verdict}.`,
    )
  }
  const message = verdict || check.message
  return { code: check.code, message: message ?? 'The value is not allowed here', isWorded: message !== undefined }
}
