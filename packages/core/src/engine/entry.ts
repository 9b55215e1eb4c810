import { checkDef } from '../declare/check-options'
import type { Def } from '../def/def'
import { memoize } from '../def/memoize'
import { shouldCompile } from './compile'
import { DEFAULT_MODE, type Mode, VALIDATE, withSetting } from './mode'
import { modeOf, type ParseOptions } from './options'
import { type Parse, parserFor, type Quick } from './parser'
import { failureOf, type ParseResult, run, runOrThrow } from './run'
import { FAIL, newState } from './state'

/** A type's parser in one mode. It starts as closures, and puts generated code in its own place after a few uses. */
export interface Tier {
  parse: Parse
  /** Added once and never changed, so that the optimiser takes it for a constant and can inline it. */
  quick?: Quick
}

const tiersOf = memoize((def: Def) => {
  checkDef(def)
  return new Map<Mode, Tier>()
})

export function tierFor(def: Def, mode: Mode): Tier {
  const tiers = tiersOf(def)
  const known = tiers.get(mode)
  if (known) return known
  let uses = 0
  const tier: Tier = {
    parse(input, state, depth) {
      const compiles = shouldCompile(uses++)
      const parser = parserFor(def, compiles ? withSetting(mode, 'isCompiled', true) : mode)
      if (compiles !== undefined) tier.parse = parser.parse
      if (parser.quick) tier.quick = parser.quick
      return parser.parse(input, state, depth)
    },
  }
  tiers.set(mode, tier)
  return tier
}

/** A type's `parse` and `safeParse`, which need no `this`. */
export interface Entry {
  parse(input: unknown, options?: ParseOptions | number): unknown
  safeParse(input: unknown, options?: ParseOptions | number): ParseResult<unknown>
}

/** Makes a type's entry. Its functions stay the same through the tiers, as a call site that has seen two inlines neither. */
export function createEntry(def: Def): Entry {
  const usual = tierFor(def, DEFAULT_MODE)
  return {
    parse: (input, options) =>
      (typeof options === 'object' ? undefined : usual.quick?.(input, 0)) ??
      dataOf(parseFully(def, usual, input, options)),
    safeParse(input, options) {
      const data = typeof options === 'object' ? undefined : usual.quick?.(input, 0)
      return data === undefined ? parseFully(def, usual, input, options) : { success: true, data }
    },
  }
}

function parseFully(def: Def, usual: Tier, input: unknown, given?: ParseOptions | number): ParseResult<unknown> {
  // `rows.map(User.parse)` passes an index where the options go.
  const options = typeof given === 'object' && given !== null ? given : undefined
  const state = newState(options)
  const data = run((options ? tierFor(def, modeOf(options)) : usual).parse, input, state)
  return data === FAIL ? failureOf(def, state) : { success: true, data }
}

function dataOf(result: ParseResult<unknown>): unknown {
  if (result.success) return result.data
  throw result.error
}

/** Checks a value that was parsed before, and throws a `ValidationError` if it is no longer valid. */
export function recheck(def: Def, value: unknown, options?: ParseOptions): void {
  runOrThrow(def, tierFor(def, VALIDATE).parse, value, newState(options))
}
