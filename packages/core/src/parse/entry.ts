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

  function safeParse(input: unknown, given?: ParseOptions | number): ParseResult<unknown> {
    if (usual.isCompiled && entry.parse === parse) Object.assign(entry, generateEntry(def, usual.parse, entry))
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
 * Functions of its own keep a type's calls direct, however many types there are. They use one state for as long as
 * parses succeed. It stays taken during a parse, and after one that threw, so a nested or later parse gets a new one.
 */
function generateEntry(def: Def, parse: Parse, general: Entry): Entry {
  const body = (name: keyof Entry, failure: Code, success: Code): Code => js`(input, options) {
    if (typeof options === "object") return ${general[name]}(input, options);
    if (isTaken) spare = ${newState}();
    const state = spare;
    isTaken = true;
    const data = ${run}(${parse}, input, state);
    if (data === ${FAIL}) {
      spare = ${newState}();
      isTaken = false;
      ${failure};
    }
    if (state.scratch !== undefined) state.scratch = undefined;
    state.supplied = 0;
    isTaken = state !== spare;
    return ${success};
  }`
  const failure = js`${failureOf}(${def}, state)`
  return compile(
    'entry',
    js`var spare, isTaken = true;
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
