import type { Def } from '../def/def'
import { type Code, js } from './code'
import { compile } from './compile'
import type { Entry } from './entry'
import type { Parse } from './parser'
import { dataOf, failureOf, type ParseFailure, type ParseResult, recover, runSafely } from './run'
import { FAIL, newState } from './state'

/**
 * Generates `parse` and `safeParse` for calls with no options.
 *
 * Making a state costs as much as parsing a small model, so they keep one for the type. A call from inside a callback
 * finds that busy, by its `scratch`, and makes its own. The rare cases are closures, so that the rest is small enough to be inlined.
 */
export function emitEntry(def: Def, parse: Parse): Entry | undefined {
  const state = newState()

  function conclude(thrown: readonly unknown[]): ParseFailure {
    try {
      for (const error of thrown) recover(error, state)
      return failureOf(def, state)
    } finally {
      // The issues refer to the input, which must not be kept alive.
      state.issues = []
      state.stop = state.numbers = state.scratch = undefined
    }
  }

  function emitCall(end: (result: ParseResult<unknown>) => unknown, success: Code): Code {
    const whenBusy = (input: unknown): unknown => end(runSafely(def, parse, input, newState()))
    const whenFailed = (...thrown: unknown[]): unknown => end(conclude(thrown))
    return js`function (input) {
  var state = ${state}, data;
  if (state.scratch !== undefined) return ${whenBusy}(input);
  state.scratch = null;
  try { data = ${parse}(input, state, 0); } catch (error) { return ${whenFailed}(error); }
  if (data === ${FAIL}) return ${whenFailed}();
  state.scratch = undefined;
  return ${success};
}`
  }
  const safely = emitCall((result) => result, js`{ success: true, data }`)
  return compile('entry', js`return { parse: ${emitCall(dataOf, js`data`)}, safeParse: ${safely} };`)
}
