import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  isSpace,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
} from '../read/cursor'

/** Whether a byte is one of JSON's `[]{},:`. */
export function isPunctuation(byte: number): boolean {
  return isOpener(byte) || isCloser(byte) || byte === COMMA || byte === COLON
}

/** Whether a byte starts an array or an object. */
export function isOpener(byte: number): boolean {
  return byte === OPEN_ARRAY || byte === OPEN_OBJECT
}

function isCloser(byte: number): boolean {
  return byte === CLOSE_ARRAY || byte === CLOSE_OBJECT
}

const MATTERS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte < 32 || byte > 127 || byte === QUOTE || byte === BACKSLASH || isOpener(byte) || isCloser(byte)),
)

/** Finds where a JSON value ends, over any number of chunks. It goes by quotes and brackets, and leaves the grammar to a parser. */
export class ValueScanner {
  /** Whether the last scan surely passed only ASCII on one line, so that each byte is one column. */
  isPlain = false
  /** Whether the value is a number or a word, which has no closing mark. */
  #isBare = false
  #depth = 0
  #isInString = false
  /** 1 if the last chunk ended in a backslash, so that the first byte of the next is escaped. */
  #escaped = 0

  /** Starts on a value that has this first byte. */
  begin(first: number): void {
    this.#isBare = first !== QUOTE && !isOpener(first)
  }

  /** The index after the value, or -1 if it goes on in the next chunk. */
  scan(chunk: Uint8Array, start: number): number {
    const { length } = chunk
    let at = start + this.#escaped
    this.isPlain = !this.#isBare && this.#escaped === 0
    if (this.#isBare) {
      while (at < length && !isSpace(chunk[at] as number) && !isPunctuation(chunk[at] as number)) at++
      return at < length ? at : -1
    }
    let depth = this.#depth
    let isInString = this.#isInString
    let end = -1
    while (at < length) {
      // Most bytes mean nothing here, and one look at a table passes over them.
      while (at < length && MATTERS[chunk[at] as number] === 0) at++
      if (at === length) break
      const byte = chunk[at++] as number
      if (byte === QUOTE) isInString = !isInString
      else if (byte === BACKSLASH) {
        this.isPlain = false
        if (isInString) at++
      } else if (!isOpener(byte) && !isCloser(byte)) this.isPlain = false
      else if (!isInString) depth += isOpener(byte) ? 1 : -1
      if (depth === 0 && !isInString) {
        end = at
        break
      }
    }
    this.#depth = depth
    this.#isInString = isInString
    this.#escaped = at > length ? 1 : 0
    return end
  }
}
