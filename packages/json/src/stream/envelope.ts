import type { Path, Position } from '@modelcast/core'
import { type Fault, fault, quote } from '@modelcast/core/kit'
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT } from '../read/cursor'
import { CUT_OFF } from '../read/diagnose'
import { SyntaxFault } from '../read/position'
import type { Diagnoser } from './positions'
import { streamError } from './source'
import { isOpener, isPunctuation } from './value-scanner'

/** What may come next, each with a text after which a parser expects the same. That lets `diagnose` word every mistake. */
const AFTER = {
  document: '',
  firstItem: '[',
  item: '[0,',
  afterItem: '[0 ',
  firstKey: '{',
  key: '{"":0,',
  colon: '{""',
  member: '{"":',
  afterMember: '{"":0 ',
  end: '0 ',
}

type Expecting = keyof typeof AFTER

/**
 * Follows the syntax of a document down to the array at a path, and up again. It opens only the containers on that
 * path, and is given every other value whole.
 */
export class Envelope {
  readonly #path: Readonly<Path>
  readonly #diagnoser: Diagnoser
  /** For each open container, the key or index of the part that is being read. */
  readonly #keys: (string | number | undefined)[] = []
  /** How many containers of the path have been opened. */
  #reached = 0
  #expecting: Expecting = 'document'
  #comma: Position | undefined

  constructor(path: Readonly<Path>, diagnoser: Diagnoser) {
    this.#path = path
    this.#diagnoser = diagnoser
  }

  /** Whether the value that comes next is an item of the array. */
  get expectsItem(): boolean {
    return this.#keys.length > this.#path.length && this.#expectsValue
  }

  get #expectsValue(): boolean {
    const expecting = this.#expecting
    return expecting === 'item' || expecting === 'firstItem' || expecting === 'member' || expecting === 'document'
  }

  get #expectsKey(): boolean {
    return this.#expecting === 'firstKey' || this.#expecting === 'key'
  }

  get #isOnPath(): boolean {
    const depth = this.#keys.length
    return (
      this.#expectsValue && (depth === 0 || (depth <= this.#path.length && this.#keys.at(-1) === this.#path[depth - 1]))
    )
  }

  /** Takes a token's first byte. It is false if that starts a value, which is then to be given whole. */
  takeMark(byte: number, position: Position): boolean {
    const expecting = this.#expecting
    if (!isPunctuation(byte)) return false
    if (isOpener(byte) && this.#expectsValue) {
      if (!this.#isOnPath) return false
      this.#open(byte)
    } else if (byte === COMMA && (expecting === 'afterItem' || expecting === 'afterMember')) {
      this.#expecting = expecting === 'afterItem' ? 'item' : 'key'
      this.#comma = position
      if (expecting === 'afterItem') this.#keys.push((this.#keys.pop() as number) + 1)
    } else if (byte === COLON && expecting === 'colon') this.#expecting = 'member'
    else if (byte === CLOSE_ARRAY && (expecting === 'firstItem' || expecting === 'afterItem')) this.#close()
    else if (byte === CLOSE_OBJECT && (expecting === 'firstKey' || expecting === 'afterMember')) this.#close()
    else if (expecting === (byte === CLOSE_ARRAY ? 'item' : byte === CLOSE_OBJECT && 'key')) {
      throw streamError(new SyntaxFault(this.#comma as Position, 'a trailing comma is not allowed'))
    } else this.check(position, String.fromCharCode(byte))
    return true
  }

  /** Takes a value that is no item. The text is undefined for one that was too large to hold. */
  takeValue(start: Position, text: string | undefined): void {
    if (text !== undefined) this.check(start, `${text} `)
    if (this.#isOnPath) throw this.#misfit('a single value')
    if (this.#expectsKey) {
      this.#keys[this.#keys.length - 1] = text && JSON.parse(text)
      this.#expecting = 'colon'
    } else this.passValue()
  }

  /** Moves past a value. */
  passValue(): void {
    const depth = this.#keys.length
    this.#expecting = depth === 0 ? 'end' : this.#isArrayAt(depth - 1) ? 'afterItem' : 'afterMember'
  }

  /** Throws if a text cannot come next, however it goes on. */
  check(start: Position, text: string): void {
    const problem = this.#diagnose(start, text)
    if (problem && problem.params?.error !== CUT_OFF) throw streamError(problem)
  }

  /** Throws unless the document is whole. `rest` is the value that the source ended in, if any. */
  end(start: Position, rest: string): void {
    const problem = this.#diagnose(start, rest)
    if (problem) throw streamError(problem)
    if (this.#expecting !== 'end') throw this.#misfit('a single value')
  }

  #diagnose(start: Position, text: string): Fault | undefined {
    return this.#diagnoser(start, AFTER[this.#expecting], text)
  }

  #isArrayAt(depth: number): boolean {
    return typeof this.#path[depth] !== 'string'
  }

  #open(byte: number): void {
    const depth = this.#keys.length
    if (this.#reached > depth) {
      const repeated = fault('duplicate_key', 'This key is given twice, so it is not clear which array to read')
      throw streamError(repeated, this.#path.slice(0, depth))
    }
    const isArray = this.#isArrayAt(depth)
    if (byte !== (isArray ? OPEN_ARRAY : OPEN_OBJECT)) throw this.#misfit(isArray ? 'an object' : 'an array')
    this.#reached++
    this.#keys.push(isArray ? 0 : undefined)
    this.#expecting = isArray ? 'firstItem' : 'firstKey'
  }

  #close(): void {
    const depth = this.#keys.length
    if (this.#reached === depth && depth <= this.#path.length) {
      throw streamError(fault('missing', 'This is missing, so there is no array to read'), this.#path.slice(0, depth))
    }
    this.#keys.pop()
    this.passValue()
  }

  /** The error for a value on the path that is not the container it should be. */
  #misfit(found: string): Error {
    const depth = this.#keys.length
    const hint = found === 'an object' ? '. If the array is inside it, give its path as "at"' : ''
    const problem = this.#isArrayAt(depth)
      ? fault('list_type', `Expected an array, but found ${found}${hint}`)
      : fault('dict_type', `Expected an object with the key ${quote(this.#path[depth])}, but found ${found}`)
    return streamError(problem, this.#path.slice(0, depth))
  }
}
