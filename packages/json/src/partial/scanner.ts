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

/** Is told what a JSON text holds, in order. */
export interface Listener {
  open(isArray: boolean): void
  close(): void
  key(key: string): void
  /** A whole scalar. `source` is the text of a number that a double may not hold exactly. */
  scalar(value: unknown, source?: string): void
  /** What has come of a string, at the end of a chunk. */
  text(start: string): void
}

/** What comes next in the text. */
const VALUE = 0
const VALUE_OR_END = 1
const KEY = 2
const KEY_OR_END = 3
const AFTER_KEY = 4
const AFTER_VALUE = 5
const IN_STRING = 6
const IN_ESCAPE = 7
const IN_WORD = 8
const BROKEN = 9

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/
// The constants are JSON only under an option, so whoever reads the source decides.
const UNUSUAL_NUMBER = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|NaN|-?Infinity)$/
const EXACT_DIGITS = 15
const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})$/

/** Whether a character can be part of a number or of a word such as `true`. */
function isInWord(code: number): boolean {
  return code > 57 ? (code | 32) >= 97 && (code | 32) <= 122 : code >= 48 || code === 45 || code === 46 || code === 43
}

function endsInHalfOfPair(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800
}

/** Reads JSON a chunk at a time, and looks at each character once. At broken syntax it falls silent. */
export class Scanner {
  readonly #listener: Listener
  /** For each open container, whether it is an array. */
  readonly #open: boolean[] = []
  #state = VALUE
  #isKey = false
  /** The present string or word. */
  #token = ''
  /** The newest part of the present string. Looking at the end of `#token` itself would copy all of it. */
  #piece = ''
  #escape = ''

  constructor(listener: Listener) {
    this.#listener = listener
  }

  write(chunk: string): void {
    for (let at = 0; at < chunk.length; ) {
      const state = this.#state
      if (state < IN_STRING) at = this.#readPunctuation(chunk, at)
      else if (state === IN_STRING) at = this.#readString(chunk, at)
      else if (state === IN_WORD) at = this.#readWord(chunk, at)
      else if (state === IN_ESCAPE) this.#readEscape(chunk.charAt(at++))
      else return
    }
    if ((this.#state === IN_STRING || this.#state === IN_ESCAPE) && !this.#isKey) this.#tellText()
  }

  /** Each `read` method goes as far as its state lasts, and gives the index after that. */
  #readPunctuation(chunk: string, start: number): number {
    let at = start
    let state = this.#state
    while (state < IN_STRING && at < chunk.length) {
      const code = chunk.charCodeAt(at++)
      if (!isSpace(code)) state = this.#stateAfter(code, state)
    }
    this.#state = state
    return state === IN_WORD ? at - 1 : at
  }

  #stateAfter(code: number, state: number): number {
    if (state === AFTER_KEY) return code === COLON ? VALUE : BROKEN
    if (state === AFTER_VALUE) {
      if (this.#open.length === 0) return BROKEN
      const isArray = this.#open[this.#open.length - 1]
      if (code === COMMA) return isArray ? VALUE : KEY
      return code === (isArray ? CLOSE_ARRAY : CLOSE_OBJECT) ? this.#close() : BROKEN
    }
    const isKey = state === KEY || state === KEY_OR_END
    if (code === QUOTE) {
      this.#isKey = isKey
      return IN_STRING
    }
    if (isKey) return code === CLOSE_OBJECT && state === KEY_OR_END ? this.#close() : BROKEN
    if (code === CLOSE_ARRAY) return state === VALUE_OR_END ? this.#close() : BROKEN
    if (code !== OPEN_ARRAY && code !== OPEN_OBJECT) return isInWord(code) ? IN_WORD : BROKEN
    this.#open.push(code === OPEN_ARRAY)
    this.#listener.open(code === OPEN_ARRAY)
    return code === OPEN_ARRAY ? VALUE_OR_END : KEY_OR_END
  }

  #close(): number {
    this.#open.pop()
    this.#listener.close()
    return AFTER_VALUE
  }

  #readString(chunk: string, start: number): number {
    let at = start
    let code = 0
    for (; at < chunk.length; at++) {
      code = chunk.charCodeAt(at)
      if (code === QUOTE || code === BACKSLASH || code < 32) break
    }
    const piece = this.#piece + chunk.slice(start, at)
    if (at === chunk.length) this.#piece = piece
    else if (code === QUOTE) this.#endString(this.#token + piece)
    else if (code === BACKSLASH) {
      this.#piece = piece
      this.#escape = '\\'
      this.#state = IN_ESCAPE
    } else this.#state = BROKEN
    return at + 1
  }

  #readEscape(character: string): void {
    this.#escape += character
    if (this.#escape[1] === 'u' && this.#escape.length < 6) return
    this.#state = ESCAPE.test(this.#escape) ? IN_STRING : BROKEN
    if (this.#state === IN_STRING) this.#piece += JSON.parse(`"${this.#escape}"`)
  }

  #endString(text: string): void {
    this.#token = ''
    this.#piece = ''
    this.#state = this.#isKey ? AFTER_KEY : AFTER_VALUE
    if (this.#isKey) this.#listener.key(text)
    else this.#listener.scalar(text)
  }

  /** The first half of a surrogate pair waits for the second. */
  #tellText(): void {
    const piece = this.#piece
    const isCut = piece !== '' && endsInHalfOfPair(piece)
    this.#token += isCut ? piece.slice(0, -1) : piece
    this.#piece = isCut ? piece.slice(-1) : ''
    this.#listener.text(this.#token)
  }

  #readWord(chunk: string, start: number): number {
    let at = start
    while (at < chunk.length && isInWord(chunk.charCodeAt(at))) at++
    const word = this.#token + chunk.slice(start, at)
    // A number at the end of a chunk may go on in the next.
    if (at === chunk.length && word !== 'true' && word !== 'false' && word !== 'null') this.#token = word
    else this.#endWord(word)
    return at
  }

  #endWord(word: string): void {
    this.#token = ''
    this.#state = AFTER_VALUE
    if (word.length <= EXACT_DIGITS && NUMBER.test(word)) this.#listener.scalar(Number(word))
    else if (word === 'true' || word === 'false') this.#listener.scalar(word === 'true')
    else if (word === 'null') this.#listener.scalar(null)
    else if (UNUSUAL_NUMBER.test(word)) this.#listener.scalar(Number(word), word)
    else this.#state = BROKEN
  }
}
