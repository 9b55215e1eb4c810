import { shouldCompile } from '../codegen/compile'
import type { Def } from '../def/def'
import { memoize } from '../def/memoize'
import { checkDef } from '../fields/check-options'
import { COMPILED, type Mode, modeOf, VALIDATE } from './mode'
import type { ParseOptions } from './options'
import { type Parse, parserFor } from './parser'
import { failureOf, type ParseResult, run, runOrThrow } from './run'
import { FAIL, newState } from './state'

/** A type's parser in one mode. It starts as closures, and puts generated code in its own place after a few uses. */
export interface Tier {
  parse: Parse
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
      const { parse } = parserFor(def, compiles ? mode | COMPILED : mode)
      if (compiles !== undefined) tier.parse = parse
      return parse(input, state, depth)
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

export function createEntry(def: Def): Entry {
  const usual = tierFor(def, 0)
  // `rows.map(User.parse)` passes an index where the options go.
  const optionsIn = (given: ParseOptions | number | undefined): ParseOptions | undefined =>
    typeof given === 'object' && given !== null ? given : undefined
  return {
    parse(input, given) {
      const options = optionsIn(given)
      return runOrThrow(def, (options ? tierFor(def, modeOf(options)) : usual).parse, input, newState(options))
    },
    safeParse(input, given) {
      const options = optionsIn(given)
      const state = newState(options)
      const data = run((options ? tierFor(def, modeOf(options)) : usual).parse, input, state)
      return data === FAIL ? failureOf(def, state) : { success: true, data }
    },
  }
}

/** Checks a value that was parsed before, and throws a `ValidationError` if it is no longer valid. */
export function recheck(def: Def, value: unknown, options?: ParseOptions): void {
  runOrThrow(def, tierFor(def, VALIDATE).parse, value, newState(options))
}
