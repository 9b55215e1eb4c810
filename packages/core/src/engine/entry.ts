import type { Def } from '../def/def'
import { DEFAULT_MODE, INIT, VALIDATE } from './mode'
import { modeOf, type ParseOptions } from './options'
import { type ParseResult, parseOrThrow, parseSafely, runOrThrow, runSafely } from './run'
import { newState } from './state'
import { tierFor } from './tiers'

/** A type's `parse` and `safeParse`, which need no `this`. */
export interface Entry {
  parse(input: unknown, options?: ParseOptions | number): unknown
  safeParse(input: unknown, options?: ParseOptions | number): ParseResult<unknown>
}

/** Makes a type's entry. Its functions stay the same through the tiers, as a call site that has seen two inlines neither. */
export function createEntry(def: Def): Entry {
  const usual = tierFor(def, DEFAULT_MODE)
  // `rows.map(User.parse)` passes an index where the options go.
  const hasOptions = (options: unknown): options is ParseOptions => typeof options === 'object' && options !== null
  return {
    parse: (input, options) =>
      hasOptions(options)
        ? runOrThrow(def, tierFor(def, modeOf(options)).parse, input, newState(options))
        : parseOrThrow(def, usual.settled ?? usual.parse, input),
    safeParse: (input, options) =>
      hasOptions(options)
        ? runSafely(def, tierFor(def, modeOf(options)).parse, input, newState(options))
        : parseSafely(def, usual.settled ?? usual.parse, input),
  }
}

/** Checks a value that was parsed before, and throws a `ValidationError` if it is no longer valid. */
export function recheck(def: Def, value: unknown, options?: ParseOptions): void {
  runOrThrow(def, tierFor(def, VALIDATE).parse, value, newState(options))
}

/** Parses what a constructor would take for a field of this type. */
export function parseInit(def: Def, init: unknown, context?: unknown): ParseResult<unknown> {
  return runSafely(def, tierFor(def, INIT).parse, init, newState({ context }))
}
