import type { CatchDef, Def, Values } from '../../def/def'
import { mapChildren } from '../../def/kinds'
import { PARSER } from '../../def/symbols'
import { traitsOf } from '../../def/traits'
import type { Mode } from '../../engine/mode'
import { type Parse, type Parser, parserFor } from '../../engine/parser'
import { failureOf } from '../../engine/run'
import { FAIL, reportMissing, type State, scratchOf } from '../../engine/state'
import { waits } from '../../engine/waiting/waits'
import { clone } from '../../instance/clone'
import { misdeclared, placeInHand } from '../../issues/definition-error'
import type { Issue } from '../../issues/issue'
import type { Field } from '../object/fields'
import { CAUGHT } from '../union/fit'
import { defaultSource } from './defaults'

/** What `.catch` gives its function. */
export interface Caught {
  /** What was wrong, with paths from this value. */
  readonly issues: readonly Issue[]
  /** What was given. It is undefined for a missing value. */
  readonly input: unknown
}

/** The type, with a value for when the input is invalid or missing. */
export function withCatch(inner: Def, fallback: unknown): CatchDef {
  return { kind: 'catch', inner, fallback, [PARSER]: catchParser }
}

/** A type without its `.catch`. */
export function withoutCatch(def: Def): Def {
  if (def.kind === 'catch') return withoutCatch(def.inner)
  return traitsOf(def).catches ? mapChildren(def, withoutCatch) : def
}

// A limit is not the value's own fault, and a masked secret would be replaced without a word.
const UNCAUGHT = ['recursion_loop', 'json_too_large', 'secret_masked']

function catchParser(def: CatchDef, mode: Mode): Parser {
  if (waits(def.inner)) {
    throw misdeclared('.catch cannot catch a check that waits, as that runs after the parse. Put .catch before it.')
  }
  const inner = parserFor(def.inner, mode)
  if (mode.isFromCode || mode.isRecheck) return inner
  const { fallback } = def
  const place = placeInHand() ?? 'A type'
  const parseAbsent =
    traitsOf(def.inner).presence === 'required' && !traitsOf(def.inner).catches ? reportMissing : inner.parse
  const constant = typeof fallback === 'function' ? undefined : defaultSource(def.inner, fallback, false, place)

  const parse: Parse = (input, state, depth) => {
    const { stop, supplied } = state
    const start = state.issues.length
    const value = (input === undefined ? parseAbsent : inner.parse)(input, state, depth)
    if (value !== FAIL || state.issues.slice(start).some(({ fault }) => UNCAUGHT.includes(fault.code))) return value
    const drafts = state.issues.splice(start)
    const caught = (): Caught => ({ issues: failureOf(def, { ...state, issues: drafts }).issues, input })
    const source =
      constant ?? defaultSource(def.inner, () => (fallback as (caught: Caught) => unknown)(caught()), false, place)
    state.stop = stop
    state.supplied = supplied
    state.coercion |= CAUGHT
    const replacement = source.fill(undefined, state, depth)
    scratchOf(state).caughtAt = depth
    return replacement
  }
  return { parse, guard: inner.guard }
}

/** Whether the value that has just been parsed at this depth is the fallback of a `.catch`. It can be asked once. */
export function wasCaught({ scratch }: State, depth: number): boolean {
  if (scratch?.caughtAt !== depth) return false
  scratch.caughtAt = undefined
  return true
}

/** An object's record of defaults, once a field has been parsed. A fallback counts as one, which keeps the field out of `fieldsSet`. */
export function noteCaught(
  field: Field,
  value: unknown,
  defaults: Values | undefined,
  state: State,
  depth: number,
): Values | undefined {
  return wasCaught(state, depth) ? { ...defaults, [field.name]: clone(field.def, value) } : defaults
}
