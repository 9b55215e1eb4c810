// An async call runs the one synchronous parser, which only notes each check that waits, with its place.

import type { ParseContext } from '../../def/context'
import type { Def, Rule } from '../../def/def'
import type { Objection } from '../callbacks'
import { type Mode, withSetting, withSettings } from '../mode'
import { buildParser, type Parse, type Parser, parserFor } from '../parser'
import { parts } from '../parts'
import type { State } from '../state'
import { holdsWaiting } from './waits'

/** One type at one place in the input. */
export interface Place {
  readonly def: Def | undefined
  readonly outer: Place | undefined
  /** The key that leads here from the place outside. A modifier or a union has none. */
  key: string | number | undefined
  /** How many checks had been noted when this one's parse began. */
  readonly first: number
  /** For an object: the order of its keys, and the checks under each. */
  parts?: Map<string, { readonly rank: number; checks: readonly Waiting[] }>
}

/** A check or a rule that is to be awaited. */
export interface Waiting {
  readonly check: Pick<Rule, 'code' | 'message'> & { test(value: never, ctx: ParseContext): unknown }
  readonly value: unknown
  readonly place: Place
  readonly depth: number
  /** The checks that must pass before it starts. */
  readonly after: readonly Waiting[]
  report(objections: Objection[], state: State): void
}

/** The checks that a parse has met so far. */
export class Collector {
  readonly checks: Waiting[] = []
  place: Place = { def: undefined, outer: undefined, key: undefined, first: 0 }
  #key: string | number | undefined

  /** A container calls this before it parses what it holds under a key. */
  visit(key: string | number): void {
    this.#key = key
    if (typeof key === 'number') return
    this.place.parts ??= new Map()
    this.place.parts.set(key, { rank: this.place.parts.size, checks: [] })
  }

  /** Changes the indexes under the present place, for a list whose items were sent under others. */
  renumber(sent: readonly number[]): void {
    const items = new Set<Place>()
    for (let { place } of this.checks.slice(this.place.first)) {
      while (place.outer && place.outer !== this.place) place = place.outer
      if (place.outer) items.add(place)
    }
    for (const item of items) item.key = sent[item.key as number] ?? item.key
  }

  /** Runs the parse of a type that holds checks, at the key that was visited last. */
  inside(def: Def, parse: () => unknown): unknown {
    const { place: outer, checks } = this
    const place = { def, outer, key: this.#key, first: checks.length }
    this.place = place
    this.#key = undefined
    const value = parse()
    this.place = outer
    this.#key = undefined
    const part = outer.parts?.get(place.key as string)
    if (part) part.checks = checks.slice(place.first)
    return value
  }
}

/** The mode in which an async call collects its checks. Asking for it puts the collecting parser in the bundle. */
export function collecting(mode: Mode): Mode {
  parts.collectingParser ??= collectingParser
  return withSetting(mode, 'waiting', 'collect')
}

/** The parser for a type in an async call. */
export function collectingParser(def: Def, mode: Mode): Parser {
  if (mode.isCompiled) return parserFor(def, withSettings(mode, { isCompiled: false, compilesParts: true }))
  // A recheck goes by each value's own class, which may have checks that its declared type does not.
  if (!mode.isRecheck && !mayWait(def)) {
    const plain = withSettings(mode, { waiting: undefined, compilesParts: false, isCompiled: mode.compilesParts })
    return { parse: uncollected(parserFor(def, plain).parse) }
  }
  const { parse } = buildParser(def, mode)
  return { parse: (input, state, depth) => (state.waiting as Collector).inside(def, () => parse(input, state, depth)) }
}

function mayWait(def: Def): boolean {
  try {
    return holdsWaiting(def)
  } catch {
    return true
  }
}

/** The same parse, unseen by the collector, which would take its keys for those of the place that it is in. */
export function uncollected(parse: Parse): Parse {
  return (input, state, depth) => {
    const { waiting } = state
    state.waiting = undefined
    const value = parse(input, state, depth)
    state.waiting = waiting
    return value
  }
}
