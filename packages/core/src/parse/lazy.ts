import { isObject } from '../def/classify'
import type { Def, LazyDef } from '../def/def'
import { childrenOf, closureOf, delegatesOf } from '../def/traverse'
import { deferred, misdeclared } from '../errors/definition-error'
import { checkDef } from '../fields/check-options'
import { IN_UNION, type Mode } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { addDraft, type Draft, EXACT, FAIL, type State, scratchOf } from './state'

/** All that parsing one input did. */
interface Outcome extends Pick<State, 'coercion' | 'supplied' | 'stop'> {
  readonly value: unknown
  readonly issues: readonly Draft[]
}

/** The defs that may be handed the very input that `def` was given. Code gives `t.json` its content as it is. */
function sameInputAs(def: Def): readonly Def[] {
  return ['secret', 'custom', 'json'].includes(def.kind) ? childrenOf(def) : delegatesOf(def)
}

/** A lazy type's target is looked up when the first input reaches it, as it may be declared late. */
export function lazyParser(def: LazyDef, mode: Mode): Parser {
  const target = deferred((): Parse => {
    if (closureOf([def.get()], sameInputAs).includes(def)) {
      throw misdeclared(
        't.lazy leads back to itself without reading any input. Put the recursion inside a container or a model.',
      )
    }
    checkDef(def.get())
    const { parse } = parserFor(def.get(), mode)
    return mode & IN_UNION ? remembering(parse) : parse
  })
  return { parse: (input, state, depth) => target()(input, state, depth) }
}

/**
 * Each member of a recursive union parses the same children, which would double the work at every level. All
 * recursion passes through a lazy type, so remembering outcomes here keeps it linear.
 */
function remembering(parse: Parse): Parse {
  return (input, state, depth) => {
    if (!isObject(input)) return parse(input, state, depth)
    const scratch = scratchOf(state)
    scratch.outcomes ??= new Map()
    const outcomes = (scratch.outcomes.get(parse) ?? new Map()) as Map<object, Outcome>
    scratch.outcomes.set(parse, outcomes)

    const { coercion, supplied } = state
    let outcome = outcomes.get(input)
    if (outcome) {
      for (const draft of outcome.issues) addDraft(state, { ...draft })
      state.stop ??= outcome.stop
    } else {
      const start = state.issues.length
      state.coercion = EXACT
      state.supplied = 0
      const value = parse(input, state, depth)
      const issues = value === FAIL ? state.issues.slice(start).map((draft) => ({ ...draft })) : []
      outcome = { value, issues, coercion: state.coercion, supplied: state.supplied, stop: state.stop }
      outcomes.set(input, outcome)
    }
    state.coercion = coercion | outcome.coercion
    state.supplied = supplied + outcome.supplied
    return outcome.value
  }
}
