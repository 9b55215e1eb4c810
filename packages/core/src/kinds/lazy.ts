import { refuseOptions, requireFunction } from '../declare/arguments'
import { defOf } from '../declare/def-of'
import { typeFor } from '../declare/methods'
import { isObject } from '../def/classify'
import type { Def, LazyDef } from '../def/def'
import { childrenOf } from '../def/kinds'
import { PARSER } from '../def/symbols'
import { closureOf, delegatesOf } from '../def/traverse'
import { foresee } from '../engine/compile'
import type { Mode } from '../engine/mode'
import { type Parse, type Parser, parserFor } from '../engine/parser'
import { parts } from '../engine/parts'
import { addDraft, type Draft, EXACT, FAIL, type State, scratchOf } from '../engine/state'
import type { Waiting } from '../engine/waiting/collector'
import { cannotWait, waits } from '../engine/waiting/waits'
import { deferred, misdeclared } from '../issues/definition-error'
import type { Lazy } from '../typing/kinds'

/** All that parsing one input did. */
interface Outcome extends Pick<State, 'coercion' | 'supplied' | 'stop'> {
  readonly value: unknown
  readonly issues: readonly Draft[]
  readonly checks: readonly Waiting[] | undefined
}

/** The defs that may be handed the very input that `def` was given. Code gives `t.json` its content as it is. */
function sameInputAs(def: Def): readonly Def[] {
  return ['secret', 'custom', 'json', 'transform'].includes(def.kind) ? childrenOf(def) : delegatesOf(def)
}

/** A lazy type's target is looked up when the first input reaches it, as it may be declared late. */
function lazyParser(def: LazyDef, mode: Mode): Parser {
  if (!mode.waiting && waits(def)) throw cannotWait()
  const target = deferred((): Parse => {
    if (closureOf([def.get()], sameInputAs).includes(def)) {
      throw misdeclared(
        't.lazy leads back to itself without reading any input. Put the recursion inside a container or a model.',
      )
    }
    parts.diagnostics?.checkDef(def.get())
    const { parse } = parserFor(def.get(), mode)
    return mode.inUnion ? remembering(parse) : parse
  })
  foresee(target)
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
      for (const check of outcome.checks ?? []) state.waiting?.checks.push(check)
      state.stop ??= outcome.stop
    } else {
      const start = state.issues.length
      state.coercion = EXACT
      state.supplied = 0
      const value = parse(input, state, depth)
      const issues = value === FAIL ? state.issues.slice(start).map((draft) => ({ ...draft })) : []
      const checks = state.waiting?.checks.slice(state.waiting.place.first)
      outcome = { value, issues, checks, coercion: state.coercion, supplied: state.supplied, stop: state.stop }
      outcomes.set(input, outcome)
    }
    state.coercion = coercion | outcome.coercion
    state.supplied = supplied + outcome.supplied
    return outcome.value
  }
}

/** A lazy type, with those that looking it up has made, and theirs in turn. */
interface Family {
  size: number
}

// `const tree = () => t.array(t.lazy(tree))` has no end, and every walk over its types would run out of memory.
const MAX_FAMILY = 20_000

let beingLookedUp: Family | undefined

function lookUp(get: () => void, family: Family): Def {
  if (++family.size > MAX_FAMILY) {
    throw misdeclared('t.lazy makes a new type on every call, without end. Declare the type once, and return that.')
  }
  const outer = beingLookedUp
  beingLookedUp = family
  try {
    const target = defOf(get())
    parts.diagnostics?.checkNotExcluded(target)
    return target
  } finally {
    beingLookedUp = outer
  }
}

/** The def of `t.lazy`. */
export function lazyDef(get: () => void, options?: unknown): Def {
  refuseOptions('t.lazy', options)
  requireFunction(get, 't.lazy')
  const family = beingLookedUp ?? { size: 0 }
  let target: Def | undefined
  return {
    kind: 'lazy',
    get() {
      target ??= lookUp(get, family)
      return target
    },
    [PARSER]: lazyParser,
  }
}

/**
 * A type that is looked up on first use, so that a model can refer to itself: `t.lazy<Node>(() => Node)`.
 * The function is typed as returning nothing, since checking its result would need the class that is being declared.
 *
 * @example
 * class Tree extends Model({ children: t.array(t.lazy<Tree>(() => Tree)) }) {}
 */
export function lazy<Value = unknown>(get: () => void): Lazy<Value>
export function lazy<Value = unknown>(get: () => void, options?: unknown): Lazy<Value> {
  return typeFor(lazyDef(get, options))
}
