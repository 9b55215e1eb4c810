import type { Position } from '@modelcast/core'
import { type Fault, fault } from '@modelcast/core/kit'
import { firstBadByte } from '../read/decode'
import { invalidAt } from '../read/position'
import { faultWithin } from './positions'

/** One item as it was cut from a source, not parsed yet. */
export type Piece =
  | { readonly start: Position; readonly text: string; readonly fault: undefined }
  | { readonly start: Position; readonly text: string | undefined; readonly fault: Fault }

/** Cuts a source into items. Both methods add what they find to `found`, and throw if the source as a whole is broken. */
export interface Splitter {
  push(chunk: Uint8Array, found: Piece[]): void
  end(found: Piece[]): void
}

// Made on first use, since some platforms that import this package have no TextDecoder.
let strict: InstanceType<typeof TextDecoder> | undefined

/** Bytes as text, with U+FFFD for what is not UTF-8. */
export function lenientText(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)
}

/** Bytes as text. It is undefined unless they are UTF-8. */
export function strictText(bytes: Uint8Array): string | undefined {
  strict ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })
  try {
    return strict.decode(bytes)
  } catch {
    return undefined
  }
}

/** An item from its bytes. It is decoded alone, so that bad bytes cost no other item. */
export function pieceOf(start: Position, bytes: Uint8Array): Piece {
  const text = strictText(bytes)
  if (text !== undefined) return { start, text, fault: undefined }
  const before = new TextDecoder().decode(bytes.subarray(0, firstBadByte(bytes, 'utf-8')), { stream: true })
  const problem = invalidAt(before, before.length, 'the bytes are not UTF-8. Save the file as UTF-8')
  return { start, text: lenientText(bytes), fault: faultWithin(start, problem) }
}

/** An item that is past the limit. */
export function oversized(start: Position, maxBytes: number): Piece {
  const message = `Expected an item of at most ${maxBytes} bytes. To read a larger one, raise maxItemBytes`
  return { start, text: undefined, fault: fault('json_too_large', message, { maxBytes }) }
}

const EMPTY = /* @__PURE__ */ new Uint8Array(0)

/** The start of an item that goes on in the next chunk. It is a copy, and never longer than the limit. */
export class Remainder {
  readonly #limit: number
  #bytes: Uint8Array = EMPTY
  #length = 0

  constructor(limit: number) {
    this.#limit = limit
  }

  /** Whether so many more bytes would be within the limit. */
  fits(length: number): boolean {
    return this.#length + length <= this.#limit
  }

  /** Keeps as much of a part as fits. */
  add(part: Uint8Array): void {
    const length = Math.min(this.#length + part.length, this.#limit)
    if (length > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(length * 2, this.#limit))
      larger.set(this.#bytes)
      this.#bytes = larger
    }
    this.#bytes.set(part.subarray(0, length - this.#length), this.#length)
    this.#length = length
  }

  /** All that was kept, with a last part. It is then empty again. */
  take(last: Uint8Array = EMPTY): Uint8Array {
    if (this.#length === 0 && last.length <= this.#limit) return last
    this.add(last)
    const whole = this.#bytes.subarray(0, this.#length)
    this.#bytes = EMPTY
    this.#length = 0
    return whole
  }
}
