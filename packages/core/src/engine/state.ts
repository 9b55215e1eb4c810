import type { MessageWriter } from '../def/config'
import type { ParseContext, Path } from '../def/context'
import type { Def, Values } from '../def/def'
import { MAX_DEPTH, MAX_ISSUES } from '../def/limits'
import type { Run } from '../instance/value-visitor'
import { type Fault, fault } from '../issues/issue'
import type { Refusal } from '../issues/refusal'
import { tooDeep } from '../issues/too-deep'
import type { JsonTree } from './json-tree'
import type { Mode } from './mode'
import type { RunOptions } from './options'
import type { Collector } from './waiting/collector'

/** What a parser returns once it has reported an issue. */
export const FAIL: unique symbol = Symbol.for('modelcast.fail')

/** A path, which grows at the front as a failure passes outwards. Success never pays for paths. */
export interface PathLink {
  readonly key: string | number
  readonly next: PathLink | undefined
  /** Equal for equal paths, once a union has needed to know. */
  id?: number
}

/** An issue on its way out. */
export interface Draft {
  fault: Fault
  input: unknown
  /** The type that the input was meant for, where that decides how much of it may be shown. */
  readonly def: Def | undefined
  path: PathLink | undefined
  /** The message that takes the place of the fault's. The innermost one holds. */
  wording: string | MessageWriter | undefined
  cause: unknown
  /** What the object around a missing or unknown key can add to the message. */
  hint?: { source: Values; explain(source: Values): string | undefined } | undefined
}

/** Knows the source text of the long numbers in a tree that was read from JSON. Only closures ask it. */
export interface NumberSource {
  /** A container calls this before it parses what it holds under a key. */
  visit(holder: object, key: string | number): void
  /** A hook is about to get this part, and may move what it holds, so places in it no longer tell digits. */
  forget(part: unknown): void
  /** The source text of the number that is being parsed, if a double may not hold it exactly. */
  digitsOf(value: number): string | undefined
}

// How much an input had to be changed. They are bits, and a worse one is a larger number.
export const EXACT = 0
export const WIDENED = 1
export const COERCED = 2

/** Everything that one parse keeps track of. */
export interface State {
  issues: Draft[]
  readonly options: RunOptions
  readonly maxDepth: number
  /** Why the parse is ending early. A union goes on to its next member after `'full'`, but not after `'too-deep'`. */
  stop: 'full' | 'too-deep' | undefined
  /** How well the present member of a union fits: the worst conversion in it, and how many fields were supplied. */
  coercion: number
  supplied: number
  numbers: NumberSource | undefined
  /** In an async call, this collects the checks that wait. */
  waiting: Collector | undefined
  /**
   * What few parses need. It is made on demand, which keeps a state cheap to allocate. In a state that serves many parses
   * in turn, it is undefined only between them.
   */
  scratch: Scratch | null | undefined
}

interface Scratch {
  ctx?: ParseContext | undefined
  /** Where the running callback is, and how its value is being parsed. */
  depth?: number
  mode?: Mode | undefined
  /** What it has given to `ctx.report` so far. */
  reported?: Refusal[] | undefined
  run?: Run
  readInner?: JsonTree['readInner']
  /** The depth of the last value that a `.catch` has replaced. */
  caughtAt?: number | undefined
  /** Whether some input was an instance already. */
  hasInstances?: boolean
  outcomes?: Map<object, Map<object, unknown>>
  pathIds?: Map<string, number>
}

const NO_OPTIONS: RunOptions = {}

export function newState(options: RunOptions = NO_OPTIONS): State {
  return {
    issues: [],
    options,
    maxDepth: options.maxDepth ?? MAX_DEPTH,
    stop: undefined,
    coercion: EXACT,
    supplied: 0,
    numbers: undefined,
    waiting: undefined,
    scratch: undefined,
  }
}

export function scratchOf(state: State): Scratch {
  // Room for what every callback sets, so that it has one shape.
  state.scratch ??= { ctx: undefined, depth: 0, mode: undefined, reported: undefined }
  return state.scratch
}

export function maxIssuesOf(state: State): number {
  return Math.max(1, state.options.maxIssues ?? MAX_ISSUES)
}

/** Adds an issue. One past the limit is kept, as the proof that there are more. */
export function addDraft(state: State, draft: Draft): typeof FAIL {
  if (state.issues.push(draft) > maxIssuesOf(state)) state.stop ??= 'full'
  return FAIL
}

/** Reports a fault of the present input. Give `def` unless the input was meant to be a scalar. */
export function report(state: State, fault: Fault, input: unknown, def?: Def, path?: PathLink): typeof FAIL {
  return addDraft(state, { fault, input, def, path, wording: undefined, cause: undefined })
}

/** Ends the whole parse, as the input is nested too deeply. */
export function reportTooDeep(state: State): typeof FAIL {
  state.stop = 'too-deep'
  return report(state, tooDeep(state.maxDepth), undefined)
}

/**
 * Puts a key in front of the issues from index `from` on, which are those of the child that has just failed.
 * It gives the index at which the next child's issues will start, or -1 when the parse must stop.
 */
export function locate(state: State, from: number, key: string | number): number {
  const { issues } = state
  for (let index = from; index < issues.length; index++) {
    const draft = issues[index] as Draft
    draft.path = { key, next: draft.path }
  }
  return state.stop === undefined ? issues.length : -1
}

/** Takes the input out of the issues from index `from` on, with any cause, which could quote it. */
export function conceal(state: State, from: number): typeof FAIL {
  for (const draft of state.issues.slice(from)) {
    draft.input = undefined
    draft.cause = undefined
    draft.hint = undefined
  }
  return FAIL
}

/** What absence leads to where a value is required. */
export function reportMissing(_: unknown, state: State): typeof FAIL {
  return report(state, fault('missing', 'This field is required'), undefined)
}

/** A path as links, in front of some others. */
export function linksOf(path: Readonly<Path>, rest: PathLink | undefined): PathLink | undefined {
  return path.reduceRight<PathLink | undefined>((next, key) => ({ key, next }), rest)
}
