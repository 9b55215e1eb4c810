import { type Code, js } from '../codegen/code'
import { compile, shouldCompile } from '../codegen/compile'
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
  isCompiled: boolean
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
    isCompiled: false,
    parse(input, state, depth) {
      const compiles = shouldCompile(uses++)
      const { parse } = parserFor(def, compiles ? mode | COMPILED : mode)
      if (compiles !== undefined) Object.assign(tier, { parse, isCompiled: compiles })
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

/** Makes a type's entry. Once the type is compiled, so are the entry's two functions. */
export function createEntry(def: Def): Entry {
  const usual = tierFor(def, 0)
  let isGenerated = false

  function safeParse(input: unknown, given?: ParseOptions | number): ParseResult<unknown> {
    if (usual.isCompiled && !isGenerated) {
      isGenerated = true
      Object.assign(entry, generateEntry(def, usual.parse, entry))
    }
    // `rows.map(User.parse)` passes an index where the options go.
    const options = typeof given === 'object' && given !== null ? given : undefined
    const state = newState(options)
    const data = run((options ? tierFor(def, modeOf(options)) : usual).parse, input, state)
    return data === FAIL ? failureOf(def, state) : { success: true, data }
  }

  function parse(input: unknown, options?: ParseOptions | number): unknown {
    const result = safeParse(input, options)
    if (result.success) return result.data
    throw result.error
  }
  const entry = { parse, safeParse }
  return entry
}

/**
 * Functions of its own keep a type's calls direct, however many types there are. They also use one state for as long as
 * parses succeed, since making one costs a third as much as parsing a small model.
 */
function generateEntry(def: Def, parse: Parse, general: Entry): Entry {
  const body = (name: keyof Entry, failure: Code, success: Code): Code => js`(input, options) {
    if (typeof options === "object") return ${general[name]}(input, options);
    const state = spare ?? ${newState}();
    spare = undefined;
    const data = ${run}(${parse}, input, state);
    if (data === ${FAIL}) ${failure};
    state.scratch = undefined;
    state.supplied = 0;
    spare = state;
    return ${success};
  }`
  const failure = js`${failureOf}(${def}, state)`
  return compile(
    'entry',
    js`let spare;
return {
  parse${body('parse', js`throw ${failure}.error`, js`data`)},
  safeParse${body('safeParse', js`return ${failure}`, js`{ success: true, data }`)},
};`,
  )
}

/** Checks a value that was parsed before, and throws a `ValidationError` if it is no longer valid. */
export function recheck(def: Def, value: unknown, options?: ParseOptions): void {
  runOrThrow(def, tierFor(def, VALIDATE).parse, value, newState(options))
}
