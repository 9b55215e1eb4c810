import type { Position } from '@modelcast/core'
import { oversized, type Piece, pieceOf, Remainder, type Splitter, strictText } from './piece'
import { LINE_FEED, RETURN, unitsOf } from './positions'

function isBlank(line: string): boolean {
  return line[0] !== '{' && /^\ufeff?[ \t\r]*$/.test(line)
}

/** Cuts NDJSON into its lines, and passes over blank ones. */
export class LineSplitter implements Splitter {
  readonly #limit: number
  readonly #remainder: Remainder
  #line = 1
  #offset = 0
  /** Whether the rest of this line is being passed over, as it is too long. */
  #isDropping = false

  constructor(maxItemBytes: number) {
    this.#limit = maxItemBytes
    // One more, for the first half of a CRLF.
    this.#remainder = new Remainder(maxItemBytes + 1)
  }

  push(chunk: Uint8Array, found: Piece[]): void {
    // The first line may have begun in an earlier chunk, and the last may go on in the next.
    const second = chunk.indexOf(LINE_FEED) + 1
    const last = chunk.lastIndexOf(LINE_FEED) + 1
    if (second > 0) this.#finish(chunk.subarray(0, second - 1), found)
    this.#split(chunk.subarray(second, last), found)
    const rest = chunk.subarray(last)
    if (this.#keeps(rest, found)) this.#remainder.add(rest)
  }

  end(found: Piece[]): void {
    this.#finish(new Uint8Array(0), found)
  }

  get #start(): Position {
    return { line: this.#line, column: 1, offset: this.#offset }
  }

  /** Takes some whole lines. They are decoded in one go, unless one may be too long or is not UTF-8. */
  #split(lines: Uint8Array, found: Piece[]): void {
    const all = lines.length <= this.#limit ? strictText(lines) : undefined
    for (let start = 0, end = 0; start < (all ?? lines).length; start = end + 1) {
      if (all === undefined) {
        end = lines.indexOf(LINE_FEED, start)
        this.#finish(lines.subarray(start, end), found)
        continue
      }
      end = all.indexOf('\n', start)
      const text = all.slice(start, all.charCodeAt(end - 1) === RETURN ? end - 1 : end)
      if (!isBlank(text)) found.push({ start: this.#start, text, fault: undefined })
      this.#line++
      this.#offset += end + 1 - start
    }
  }

  /** Whether the line is still short enough with this part. If not, it is refused, once. */
  #keeps(part: Uint8Array, found: Piece[]): boolean {
    if (!this.#isDropping) {
      if (this.#remainder.fits(part.length)) return true
      found.push(oversized(this.#start, this.#limit))
      this.#isDropping = true
      this.#count(this.#remainder.take())
    }
    this.#count(part)
    return false
  }

  #finish(last: Uint8Array, found: Piece[]): void {
    if (this.#keeps(last, found)) {
      const line = this.#remainder.take(last)
      const item = line[line.length - 1] === RETURN ? line.subarray(0, -1) : line
      const piece = item.length > this.#limit ? oversized(this.#start, this.#limit) : pieceOf(this.#start, item)
      if (piece.fault || !isBlank(piece.text)) found.push(piece)
      if (piece.fault) this.#count(line)
      else this.#offset += piece.text.length + line.length - item.length
    }
    this.#isDropping = false
    this.#line++
    this.#offset++
  }

  #count(bytes: Uint8Array): void {
    let units = 0
    for (let at = 0; at < bytes.length; at++) units += unitsOf(bytes[at] as number)
    this.#offset += units
  }
}
