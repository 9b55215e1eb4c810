import type { Position } from '@modelcast/core'
import { isSpace } from '../read/cursor'
import { CUT_OFF } from '../read/diagnose'
import { SyntaxFault } from '../read/position'
import type { Envelope } from './envelope'
import { lenientText, oversized, type Piece, pieceOf, Remainder, type Splitter } from './piece'
import { PositionCounter } from './positions'
import { streamError } from './source'
import { ValueScanner } from './value-scanner'

// A key on the path is held even under a very small limit for items.
const MIN_HELD = 65_536

/** Cuts the items out of the array at a path. */
export class ArraySplitter implements Splitter {
  readonly #limit: number
  readonly #envelope: Envelope
  readonly #items: Remainder
  readonly #others: Remainder
  readonly #scanner = new ValueScanner()
  readonly #counter = new PositionCounter()
  /** Where the value that is being scanned starts. Between values it is undefined. */
  #start: Position | undefined
  /** Whether the rest of that value is being passed over, as it is too large. */
  #isDropping = false

  constructor(envelope: Envelope, maxItemBytes: number) {
    this.#limit = maxItemBytes
    this.#envelope = envelope
    this.#items = new Remainder(maxItemBytes)
    this.#others = new Remainder(Math.max(maxItemBytes, MIN_HELD))
  }

  push(chunk: Uint8Array, found: Piece[]): void {
    for (let at = 0; at < chunk.length; ) {
      const start = this.#start
      const end = start ? this.#readValue(start, chunk, at, found) : this.#readMark(chunk, at)
      if (start && this.#scanner.isPlain) this.#counter.passPlain(end - at)
      else this.#counter.pass(chunk, at, end)
      at = end
    }
  }

  end(): void {
    const { position } = this.#counter
    if (this.#isDropping) throw streamError(new SyntaxFault(position, CUT_OFF))
    this.#envelope.end(this.#start ?? position, lenientText(this.#remainder.take()))
  }

  get #remainder(): Remainder {
    return this.#envelope.expectsItem ? this.#items : this.#others
  }

  /** Reads white space or a punctuation mark, or else starts a value. It gives the index to go on from. */
  #readMark(chunk: Uint8Array, at: number): number {
    let end = at
    while (end < chunk.length && isSpace(chunk[end] as number)) end++
    if (end > at) return end
    const byte = chunk[at] as number
    const { position } = this.#counter
    if (this.#envelope.takeMark(byte, position)) return at + 1
    this.#scanner.begin(byte)
    this.#start = position
    return at
  }

  #readValue(start: Position, chunk: Uint8Array, at: number, found: Piece[]): number {
    const envelope = this.#envelope
    const remainder = this.#remainder
    const end = this.#scanner.scan(chunk, at)
    const part = chunk.subarray(at, end < 0 ? chunk.length : end)
    if (!this.#isDropping && !remainder.fits(part.length)) {
      // After a lost quote or bracket, the rest of the file looks like one huge value.
      envelope.check(start, lenientText(remainder.take(part)))
      if (envelope.expectsItem) found.push(oversized(start, this.#limit))
      this.#isDropping = true
    }
    if (end < 0) {
      if (!this.#isDropping) remainder.add(part)
      return chunk.length
    }
    const bytes = this.#isDropping ? undefined : remainder.take(part)
    if (envelope.expectsItem) {
      if (bytes) found.push(this.#itemOf(start, bytes))
      envelope.passValue()
    } else envelope.takeValue(start, bytes && lenientText(bytes))
    this.#start = undefined
    this.#isDropping = false
    return end
  }

  /** The syntax of an item is left to its parser, unless that will not see it as it stands. */
  #itemOf(start: Position, bytes: Uint8Array): Piece {
    const piece = pieceOf(start, bytes)
    if (piece.fault || piece.text.startsWith('\ufeff')) this.#envelope.check(start, `${piece.text} `)
    return piece
  }
}
