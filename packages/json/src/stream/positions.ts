import type { Position } from '@modelcast/core'
import { diagnose } from '../read/diagnose'
import { asJson, type ExactOptions } from '../read/exact-tree'
import { SyntaxFault } from '../read/position'

export const LINE_FEED = 10
export const RETURN = 13

/** Follows the place in a source, as its bytes pass. */
export class PositionCounter {
  #line = 1
  #column = 1
  #offset = 0
  #previous = 0

  get position(): Position {
    return { line: this.#line, column: this.#column, offset: this.#offset }
  }

  /** Passes so many bytes of ASCII, on one line. */
  passPlain(length: number): void {
    this.#column += length
    this.#offset += length
    this.#previous = 0
  }

  pass(bytes: Uint8Array, start: number, end: number): void {
    let column = this.#column
    let offset = this.#offset + end - start
    for (let at = start; at < end; at++) {
      const byte = bytes[at] as number
      if (byte > RETURN && byte < 0x80) column++
      else if (byte === LINE_FEED || byte === RETURN) {
        if (byte === RETURN || (at > start ? bytes[at - 1] : this.#previous) !== RETURN) this.#line++
        column = 1
      } else {
        offset += unitsOf(byte) - 1
        if (unitsOf(byte) > 0) column++
      }
    }
    this.#column = column
    this.#offset = offset
    if (end > start) this.#previous = bytes[end - 1] as number
  }
}

/** How many UTF-16 code units a byte of UTF-8 starts. */
export function unitsOf(byte: number): number {
  return byte >= 0xf0 ? 2 : (byte & 0xc0) === 0x80 ? 0 : 1
}

/** A place in an item, as a place in the source where that item has this start. */
export function within(start: Position, { line, column, offset }: Position): Position {
  return {
    line: start.line + line - 1,
    column: line === 1 ? start.column + column - 1 : column,
    offset: start.offset + offset,
  }
}

/** The fault of a text that has this start, with the source's own position. */
export function faultWithin(start: Position, { position, params }: SyntaxFault): SyntaxFault {
  return new SyntaxFault(within(start, position), params?.error as string)
}

/** Says why a part of a source is not JSON, if it is not. `before` is a short text that leaves a parser in the same state. */
export type Diagnoser = (start: Position, before: string, text: string) => SyntaxFault | undefined

/** The diagnoser for JSON as these options take it. */
export function diagnoserFor(options: ExactOptions): Diagnoser {
  return ({ line, column, offset }, before, text) => {
    const problem = diagnose(asJson(before + text, options)) as SyntaxFault | undefined
    return problem && faultWithin({ line, column: column - before.length, offset: offset - before.length }, problem)
  }
}
