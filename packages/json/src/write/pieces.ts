import { type Code, type Def, join, js, type Walk, walkValue } from '@modelcast/core/kit'
import { textSettings } from './text-settings'

/**
 * Adds a value's JSON to a text, or gives undefined for a value that is left out. One text that only grows at its end is
 * the quickest to flatten. The first `depth` keys of the walk's path lead to the value; the rest is left from earlier values.
 */
export type Write = (text: string, value: unknown, walk: Walk, depth: number) => string | undefined

/** One of two fixed texts. */
export interface Choice {
  readonly test: Code
  readonly yes: string
  readonly no: string
}

/** Fixed text, or an expression that gives text. */
export type Piece = string | Choice | Code

/** How generated code writes a scalar, or an array of them, in place. A value that fails the guard is left to the walker. */
export interface Inline {
  /** An array's guard reads `depth`, so it cannot serve for the items of another. */
  readonly isArray?: boolean
  guard(value: Code): Code
  pieces(value: Code): Piece[]
}

/** How a type is written: by a function, and perhaps also in place. */
export interface Writer {
  readonly write: Write
  /** Whether generated code may pass `write` one more argument, `true`, for a comma first. That spares a join for each item. */
  readonly takesComma?: boolean | undefined
  readonly inline?: Inline | undefined
}

/** What generated code must know of a call's options. The rest are in the walk. */
export interface Variant {
  readonly byAlias: boolean
  /** Whether a field may be left out for being null, unset or at its default. */
  readonly omits: boolean
  writerFor(def: Def): Writer
}

/** Writes any value of a type through the walker. */
export function walking(def: Def | undefined): Write {
  return (text, value, walk, depth) => {
    if (value === undefined) return undefined
    const settings = textSettings()
    const tree = walkValue(def, value, undefined, { ...walk, ...settings, path: walk.path.slice(0, depth), depth })
    return tree === undefined ? undefined : text + settings.stringify(tree)
  }
}

/** An expression that joins pieces. Each join has a cost, so fixed neighbours are merged. */
export function concat(pieces: readonly Piece[]): Code {
  const merged: Piece[] = []
  for (const piece of pieces) {
    const both = merge(merged.at(-1), piece)
    if (both !== undefined) merged[merged.length - 1] = both
    else if (piece !== '') merged.push(piece)
  }
  const codes = merged.map((piece) =>
    isChoice(piece) ? js`(${piece.test} ? ${piece.yes} : ${piece.no})` : js`${piece}`,
  )
  return codes.length > 0 ? join(codes, js` + `) : js`""`
}

function merge(first: Piece | undefined, second: Piece): Piece | undefined {
  if (typeof first === 'string' && typeof second === 'string') return first + second
  if (typeof first === 'string' && isChoice(second))
    return { ...second, yes: first + second.yes, no: first + second.no }
  if (isChoice(first) && typeof second === 'string') return { ...first, yes: first.yes + second, no: first.no + second }
  return undefined
}

/** Whether a piece is text that can be merged with a neighbour. */
export function isFixed(piece: Piece | undefined): boolean {
  return typeof piece === 'string' || isChoice(piece)
}

function isChoice(piece: Piece | undefined): piece is Choice {
  return typeof piece === 'object' && 'test' in piece
}
