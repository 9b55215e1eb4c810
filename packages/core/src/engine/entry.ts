import { isObject } from '../def/classify'
import type { Def } from '../def/def'
import { DEFAULT_MODE, INIT, VALIDATE, withSetting } from './mode'
import { modeOf, type ParseOptions } from './options'
import { parserFor } from './parser'
import { dataOf, type ParseResult, runOrThrow, runSafely } from './run'
import { newState } from './state'
import { tierFor } from './tiers'
import { waits } from './waiting/waits'

/** A type's `parse` and `safeParse`, which need no `this`. */
export interface Entry {
  parse(input: unknown, options?: ParseOptions | number): unknown
  safeParse(input: unknown, options?: ParseOptions | number): ParseResult<unknown>
}

/** Makes a type's entry. Its functions stay the same through the tiers, as a call site that has seen two inlines neither. */
export function createEntry(def: Def): Entry {
  const usual = tierFor(def, DEFAULT_MODE)
  // `rows.map(User.parse)` passes an index where the options go.
  const inFull = (input: unknown, options: ParseOptions | number | undefined): ParseResult<unknown> =>
    isObject(options)
      ? runSafely(def, tierFor(def, modeOf(options as ParseOptions)).parse, input, newState(options as ParseOptions))
      : runSafely(def, usual.parse, input, newState())
  const orThrow: Entry['parse'] = (input, options) => dataOf(inFull(input, options))
  return {
    parse(input, options) {
      const { entry } = usual
      return entry && typeof options !== 'object' ? entry.parse(input) : orThrow(input, options)
    },
    safeParse(input, options) {
      const { entry } = usual
      return entry && typeof options !== 'object' ? entry.safeParse(input) : inFull(input, options)
    },
  }
}

/** Checks a value that was parsed before, and throws a `ValidationError` if it is no longer valid. Nothing waits. */
export function recheck(def: Def, value: unknown, options?: ParseOptions): void {
  runOrThrow(def, tierFor(def, VALIDATE).parse, value, newState(options))
}

/** `recheck`, for a call that refuses to pass over a waiting check unless its options say so. */
export function recheckAll(def: Def, value: unknown, options: ParseOptions): void {
  const mode = withSetting(VALIDATE, 'waiting', options.skipAsync ? 'skip' : undefined)
  runOrThrow(def, tierFor(def, mode).parse, value, newState(options))
}

/** Parses what a constructor would take for a field of this type. */
export function parseInit(def: Def, init: unknown, context?: unknown): ParseResult<unknown> {
  return runSafely(def, tierFor(def, INIT).parse, init, newState({ context }))
}

/** Throws now the `TypeError` that a synchronous parse would, for a call that may end before it gets to parse. */
export function requireSync(def: Def, options: ParseOptions | undefined): void {
  if (!options?.skipAsync && waits(def)) parserFor(def, DEFAULT_MODE)
}
