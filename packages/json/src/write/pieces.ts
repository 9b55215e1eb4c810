import type { Path } from '@modelcast/core'
import { type Code, type Def, join, js, startWalk, walkValue } from '@modelcast/core/kit'
import { textSettings } from './text-settings'

/**
 * Gives a value's JSON text, or undefined for one that is left out. The first `depth` keys of `path` lead to the value;
 * what follows them is left over from earlier values.
 */
export type Write = (value: unknown, path: Path, depth: number) => string | undefined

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
  return (value, path, depth) => {
    if (value === undefined) return undefined
    const text = textSettings()
    const walk = startWalk({ form: 'json', byAlias: true, ...text })
    walk.path.push(...path.slice(0, depth))
    walk.depth = depth
    return text.stringify(walkValue(def, value, undefined, walk))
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
