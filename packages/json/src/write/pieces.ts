import type { Path } from '@modelcast/core'
import { type Code, type Def, join, js, startWalk, walkValue } from '@modelcast/core/kit'
import { textSettings } from './text-settings'

/**
 * Adds a value's JSON to a text, or gives undefined for a value that is left out. One text that only grows at its end is
 * the quickest to flatten. The first `depth` keys of `path` lead to the value; the rest is left from earlier values.
 */
export type Write = (text: string, value: unknown, path: Path, depth: number) => string | undefined

/** Fixed text, or an expression that gives text. */
export type Piece = string | Code

/** How generated code writes a scalar in place. A value that fails the guard is left to the walker. */
export interface Inline {
  guard(value: Code): Code
  pieces(value: Code): Piece[]
}

/** How a type is written: by a function, and for a scalar also in place. */
export interface Writer {
  readonly write: Write
  readonly inline?: Inline | undefined
}

/** Writes any value of a type through the walker. */
export function walking(def: Def | undefined): Write {
  return (text, value, path, depth) => {
    if (value === undefined) return undefined
    const settings = textSettings()
    const walk = startWalk({ form: 'json', byAlias: true, ...settings })
    walk.path.push(...path.slice(0, depth))
    walk.depth = depth
    const tree = walkValue(def, value, undefined, walk)
    return tree === undefined ? undefined : text + settings.stringify(tree)
  }
}

/** An expression that joins pieces. Each join costs as much as a short string's check, so fixed neighbours are merged. */
export function concat(pieces: readonly Piece[]): Code {
  const merged: Piece[] = []
  for (const piece of pieces) {
    const last = merged.at(-1)
    if (typeof piece === 'string' && typeof last === 'string') merged[merged.length - 1] = last + piece
    else if (piece !== '') merged.push(piece)
  }
  return merged.length > 0
    ? join(
        merged.map((piece) => js`${piece}`),
        js` + `,
      )
    : js`""`
}
