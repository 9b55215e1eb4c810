import { isObject } from '../../def/classify'
import type { Def } from '../../def/def'
import { asRefusal } from '../../issues/refusal'
import { contextOf, hasPassed, type Objection, objectionsOf } from '../callbacks'
import { DEFAULT_MODE, type Mode } from '../mode'
import { type AsyncOptions, modeOf } from '../options'
import type { Parse } from '../parser'
import { failureOf, type ParseResult, run } from '../run'
import { FAIL, maxIssuesOf, newState, type State } from '../state'
import { tierFor } from '../tiers'
import { Collector, collecting, type Waiting } from './collector'
import { addInOrder, placedIssues } from './issues'

const CONCURRENCY = 16

/** The mode of an async call. With `skipAsync` there is nothing to collect. */
export function asyncModeOf(options: AsyncOptions, base: Mode = DEFAULT_MODE): Mode {
  return modeOf(options, collecting(base))
}

/** How many checks a call lets wait at once. It throws for a limit under which none could. */
export function concurrencyOf({ concurrency = CONCURRENCY }: AsyncOptions): number {
  if (!(concurrency >= 1)) throw new TypeError('The option concurrency must be a number, 1 or more.')
  return concurrency
}

/** A state for an async call. */
export function asyncState(options: AsyncOptions): State {
  concurrencyOf(options)
  options.signal?.throwIfAborted()
  return { ...newState(options), waiting: new Collector() }
}

/** Runs a parser from the top, then awaits the checks that it has collected. It gives the value or `FAIL`. */
export async function runAsync(parse: Parse, input: unknown, state: State): Promise<unknown> {
  const value = run(parse, input, state)
  // A union's members may have met the same check.
  const checks = state.stop ? [] : [...new Set(state.waiting?.checks)]
  if (checks.length === 0) return value
  const refused = await untilAborted(awaitAll(checks, state), state.options.signal)
  if (refused.size === 0) return value
  addInOrder(
    checks.flatMap((check) => placedIssues(check, refused.get(check) ?? [], state)),
    state,
  )
  return FAIL
}

/** `runAsync`, for the value or its issues. */
export async function runSafelyAsync(
  def: Def | undefined,
  parse: Parse,
  input: unknown,
  state: State,
): Promise<ParseResult<unknown>> {
  const data = await runAsync(parse, input, state)
  return data === FAIL ? failureOf(def, state) : { success: true, data }
}

/** Parses an input, and then awaits the checks that wait. `base` is the mode of the call, before its options. */
export async function parseAsync(
  def: Def,
  input: unknown,
  given?: AsyncOptions | number,
  base?: Mode,
): Promise<ParseResult<unknown>> {
  const options = isObject(given) ? (given as AsyncOptions) : {}
  return runSafelyAsync(def, tierFor(def, asyncModeOf(options, base)).parse, input, asyncState(options))
}

/** Starts the checks in order, a few at a time, and gives the objections of those that refuse. */
async function awaitAll(checks: readonly Waiting[], state: State): Promise<Map<Waiting, Objection[]>> {
  const { concurrency = CONCURRENCY, signal } = state.options
  const refused = new Map<Waiting, Objection[]>()
  const outcomes = new Map<Waiting, Promise<boolean>>()
  let isBroken = false
  const isOver = (): boolean => isBroken || signal?.aborted || refused.size + state.issues.length > maxIssuesOf(state)

  async function passes(waiting: Waiting): Promise<boolean> {
    for (const earlier of waiting.after) if (!(await outcomes.get(earlier))) return false
    if (isOver()) return false
    // Checks run side by side, so each has a `ctx` of its own.
    const own = newState(state.options)
    try {
      const ctx = contextOf(own, waiting.depth, DEFAULT_MODE)
      const verdict = await new Promise((resolve) => resolve(waiting.check.test(waiting.value as never, ctx))).catch(
        asRefusal,
      )
      if (hasPassed(verdict, own)) return true
      refused.set(waiting, objectionsOf(waiting.check, verdict, own))
      return false
    } catch (error) {
      isBroken = true
      throw error
    }
  }

  const queue = checks.values()
  async function work(): Promise<void> {
    for (const waiting of queue) {
      if (isOver()) return
      outcomes.set(waiting, passes(waiting))
      await outcomes.get(waiting)
    }
  }
  await Promise.all(Array.from({ length: Math.min(concurrency, checks.length) }, work))
  return refused
}

function untilAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    // A check may have aborted the signal as it started.
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
