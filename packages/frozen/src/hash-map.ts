import { equals, equalTo } from '@modelcast/core'
import { COPY, INSPECT, tagOf } from '@modelcast/core/kit'
import { declaredIn, type ValueOptions } from './hash'
import { HashTable } from './hash-table'
import { printedAs } from './stand-in'

// By tag, so that one from another copy of this package counts.
const isHashMap = (value: unknown): value is HashMap<unknown, unknown> => tagOf(value) === '[object HashMap]'

/**
 * A Map in which keys that are `equals` are one key. Every key must be one that `hash` takes.
 *
 * @example
 * class Cell extends Model({ row: t.int() }, { frozen: true }) {}
 * const board = new HashMap([[new Cell({ row: 1 }), 'knight']])
 * board.get(new Cell({ row: 1 })) // 'knight'
 */
export class HashMap<Key, Value> implements Map<Key, Value> {
  readonly #table: HashTable<Key, Value>
  readonly #options: ValueOptions | undefined

  constructor(entries?: Iterable<readonly [Key, Value]> | null, options?: ValueOptions) {
    this.#table = new HashTable(declaredIn(options))
    this.#options = options && { ...options }
    for (const entry of entries ?? []) {
      if (typeof entry !== 'object' || entry === null) throw new TypeError('A HashMap takes [key, value] pairs.')
      this.set(entry[0], entry[1])
    }
  }

  /** Sorts items into lists by the key that each one gives. */
  static groupBy<Key, Item>(
    items: Iterable<Item>,
    keyOf: (item: Item, index: number) => Key,
    options?: ValueOptions,
  ): HashMap<Key, Item[]> {
    const groups = new HashMap<Key, Item[]>(undefined, options)
    let index = 0
    for (const item of items) groups.getOrInsert(keyOf(item, index++), []).push(item)
    return groups
  }

  /** The number of entries. */
  get size(): number {
    return this.#table.size
  }

  /** The value under an equal key, if there is one. */
  get(key: Key): Value | undefined {
    return this.#table.get(key)
  }

  /** Whether there is an equal key. */
  has(key: Key): boolean {
    return this.#table.has(key)
  }

  /** Sets the value under a key. An equal key that is there already stays, and keeps its place in the order. */
  set(key: Key, value: Value): this {
    this.#table.set(key, value)
    return this
  }

  /** The value under a key, which is set first if there is none. */
  getOrInsert(key: Key, value: Value): Value {
    return this.getOrInsertComputed(key, () => value)
  }

  /** The value under a key, which is computed and set first if there is none. */
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value {
    const known = this.get(key)
    if (known !== undefined || this.has(key)) return known as Value
    const value = compute(key)
    this.set(key, value)
    return value
  }

  /** Removes the entry with an equal key, and says whether there was one. */
  delete(key: Key): boolean {
    return this.#table.delete(key)
  }

  /** Removes every entry. */
  clear(): void {
    this.#table.clear()
  }

  /** Calls a function for each entry, in insertion order. */
  forEach(visit: (value: Value, key: Key, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this)
  }

  /** The keys, in insertion order. */
  keys(): MapIterator<Key> {
    return this.#table.iterate((key) => key)
  }

  /** The values, in insertion order. */
  values(): MapIterator<Value> {
    return this.#table.iterate((_, value) => value)
  }

  /** The `[key, value]` pairs, in insertion order. */
  entries(): MapIterator<[Key, Value]> {
    return this.#table.iterate((key, value) => [key, value])
  }

  /** The same as `entries`. */
  [Symbol.iterator](): MapIterator<[Key, Value]> {
    return this.entries()
  }

  /** In JSON it is an array of pairs. */
  toJSON(): [Key, Value][] {
    return [...this]
  }

  /** Two are `equals` if they have equal entries, in any order. */
  [equalTo](other: unknown): boolean {
    if (!isHashMap(other) || other.size !== this.size) return false
    return [...this].every(([key, value]) => other.has(key) && equals(value, other.get(key)))
  }

  /** Its name in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'HashMap'
  }

  /** @internal */
  [COPY](copyValue: (value: Value) => Value): HashMap<Key, Value> {
    // Keys cannot change, so they are shared. So is a subclass's instance, which may have state and a constructor of its own.
    if (this.constructor !== HashMap) return this
    const entries = this.#table.iterate((key, value) => [key, copyValue(value)] as const)
    return new HashMap(entries, this.#options)
  }

  /** @internal */
  [INSPECT](): object {
    return printedAs(this[Symbol.toStringTag], new Map(this))
  }
}
