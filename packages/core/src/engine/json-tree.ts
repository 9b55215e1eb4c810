import { isObject } from '../def/classify'
import type { Def } from '../def/def'
import { hasFields } from '../def/kinds'
import { unwrap } from '../def/traverse'
import type { Fault } from '../issues/issue'
import { withMessages } from '../issues/messages'
import { type Flaw, reportFlaws } from './flaws'
import { counterpartsOf } from './long-numbers'
import { FROM_JSON, type Mode } from './mode'
import { modeOf, type RunOptions } from './options'
import { type Parse, parserFor } from './parser'
import { failureOf, type ParseFailure, type ParseResult, run } from './run'
import { FAIL, type NumberSource, newState, report, type State, scratchOf } from './state'
import { tierFor } from './tiers'
import { asyncModeOf, asyncState, runAsync } from './waiting/await'

/** What JSON text held. */
export interface JsonTree {
  readonly value: unknown
  /** The digits of its long numbers, if it has any. */
  readonly numbers?: NumberSource | undefined
  /** Its text, if the keys that no field reads were left out of the value. */
  readonly prunedFrom?: string | undefined
  /** What the call refuses in the text itself, whatever the type. The value is then not parsed. */
  readonly flaws?: readonly Flaw[] | undefined
  /** Reads the text of a `t.json` field, where the call has its own rules for that. It throws for one that is not JSON. */
  readonly readInner?: ((content: Def, text: string, keepsDigits: boolean) => JsonTree) | undefined
}

/** Parses what JSON text held. */
export function parseJsonTree(def: Def, tree: JsonTree, options?: RunOptions): ParseResult<unknown> {
  const state = newState(options)
  const parse = parserOfTree(def, tree, options ? modeOf(options, FROM_JSON) : FROM_JSON, state)
  return resultOf(def, tree, run(parse, tree.value, state), state)
}

/** The same, and then awaits the checks that wait. */
export async function parseJsonTreeAsync(
  def: Def,
  tree: JsonTree,
  options: RunOptions = {},
): Promise<ParseResult<unknown>> {
  const state = asyncState(options)
  const parse = parserOfTree(def, tree, asyncModeOf(options, FROM_JSON), state)
  return resultOf(def, tree, await runAsync(parse, tree.value, state), state)
}

/** A parser for many scalars of JSON text, one at a time. It builds no issues: an invalid one gives undefined. */
export function jsonScalarParser(def: Def, options: RunOptions = {}): (scalar: unknown) => unknown {
  const tier = tierFor(def, modeOf(options, FROM_JSON))
  let state = newState(options)
  return (scalar) => {
    const value = tier.parse(scalar, state, 0)
    if (value !== FAIL) return value
    state = newState(options)
    return undefined
  }
}

/** Only closures ask for the digits of long numbers. */
function parserOfTree(def: Def, { numbers, flaws, readInner }: JsonTree, mode: Mode, state: State): Parse {
  if (flaws) return inWordsOf(def, () => reportFlaws(state, flaws))
  if (readInner) scratchOf(state).readInner = readInner
  const tier = tierFor(def, mode)
  state.numbers = numbers
  return numbers ? parserFor(def, mode).parse : tier.parse
}

function resultOf(def: Def, { value, prunedFrom }: JsonTree, data: unknown, state: State): ParseResult<unknown> {
  if (data !== FAIL) return { success: true, data }
  if (prunedFrom !== undefined && state.issues.some(({ input, hint }) => hint || isObject(input))) {
    // An issue shows what was sent, not what was kept of it.
    const whole = counterpartsOf(value, JSON.parse(prunedFrom))
    for (const draft of state.issues) {
      draft.input = whole.get(draft.input as object) ?? draft.input
      if (draft.hint) draft.hint.source = whole.get(draft.hint.source) ?? draft.hint.source
    }
  }
  return failureOf(def, state)
}

/** The result for an input that is refused as a whole. */
export function refuseInput(def: Def, fault: Fault, options?: RunOptions): ParseFailure {
  const state = newState(options)
  inWordsOf(def, () => report(state, fault, undefined))(undefined, state, 0)
  return failureOf(def, state)
}

function inWordsOf(def: Def, parse: Parse): Parse {
  const bare = unwrap(def)
  return withMessages(hasFields(bare) ? bare.config : {}, parse)
}
