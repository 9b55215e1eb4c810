import type { Def } from '@modelcast/core/kit'
import { type Keying, keyingFor, keyingLike } from './keying'

/** Takes the place of a deleted key, so that later entries keep their positions until the next rebuild. */
const DELETED = Symbol('deleted')
const LEAST_SLOTS = 8

/** The entries between two rebuilds. */
interface Entries {
  /** A key, then its value, in insertion order. */
  readonly cells: unknown[]
  /** Where an iterator that was made before a rebuild carries on. */
  successor: Entries | undefined
}

/** What `HashMap` and `HashSet` are made of: a list of entries, and an index into it with open addressing. */
export class HashTable<Key, Value> {
  size = 0
  readonly def: Def | undefined
  /** It changes only while the table is empty, as each keying has its own hashes. */
  #keying: Keying
  #entries: Entries = { cells: [], successor: undefined }
  /** The position before which all entries are deleted, so that taking the oldest again and again stays cheap. */
  #first = 0
  /** Pairs of a hash and the position of its entry's value. Position 0 marks a free slot. At most half are in use. */
  #slots = new Int32Array(2 * LEAST_SLOTS)

  constructor(def: Def | undefined) {
    this.def = def
    this.#keying = keyingFor(def)
  }

  has(key: Key): boolean {
    return this.#positionOf(key) !== 0
  }

  get(key: Key): Value | undefined {
    const position = this.#positionOf(key)
    return position === 0 ? undefined : (this.#entries.cells[position] as Value)
  }

  /** An equal key that is there already stays, as in a Map. */
  set(key: Key, value: Value): void {
    if (this.size === 0) this.#keying = keyingLike(this.def, key) ?? this.#keying
    const hash = this.#keying.hash(key)
    const slot = this.#slotOf(key, hash)
    const position = this.#slots[slot + 1] as number
    const { cells } = this.#entries
    if (position !== 0) {
      cells[position] = value
      return
    }
    this.#slots[slot] = hash
    this.#slots[slot + 1] = cells.push(key === 0 ? 0 : key, value) - 1
    this.size++
    if (cells.length * 2 > this.#slots.length) this.#rebuild()
  }

  delete(key: Key): boolean {
    const slot = this.#slotOf(key, this.#keying.hash(key))
    const position = this.#slots[slot + 1] as number
    if (position === 0) return false
    const { cells } = this.#entries
    cells[position - 1] = DELETED
    cells[position] = undefined
    while (cells[this.#first] === DELETED) this.#first += 2
    this.#free(slot)
    if (--this.size * 32 < this.#slots.length && this.#slots.length > 2 * LEAST_SLOTS) this.#rebuild()
    return true
  }

  clear(): void {
    this.size = 0
    this.#entries.cells.length = 0
    this.#slots = new Int32Array(0)
    this.#rebuild()
  }

  /** Iterates as a Map does: it meets the entries that are added on the way, and not those that are deleted. */
  iterate<Item>(itemOf: (key: Key, value: Value) => Item): MapIterator<Item> {
    let entries: Entries | undefined = this.#entries
    let position = this.#first
    const iterator = Object.create(Object.getPrototypeOf(Object.getPrototypeOf([].values())))
    iterator.next = (): IteratorResult<Item, undefined> => {
      for (; entries?.successor; entries = entries.successor) position = 2 * countLive(entries.cells, position)
      while (entries?.cells[position] === DELETED) position += 2
      if (entries && position < entries.cells.length) {
        return { value: itemOf(entries.cells[position++] as Key, entries.cells[position++] as Value), done: false }
      }
      entries = undefined
      return { value: undefined, done: true }
    }
    return iterator
  }

  #positionOf(key: Key): number {
    const slot = this.#slotOf(key, this.#keying.hash(key))
    return this.#slots[slot + 1] as number
  }

  /** The slot that holds a key, or else the free one where it belongs. */
  #slotOf(key: Key, hash: number): number {
    const slots = this.#slots
    const mask = slots.length - 2
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const position = slots[slot + 1] as number
      if (position === 0) return slot
      if (slots[slot] === hash && this.#keying.same(key, this.#entries.cells[position - 1])) return slot
    }
  }

  /** Moves back each later slot of the run that a gap would cut off from its home. */
  #free(slot: number): void {
    const slots = this.#slots
    const mask = slots.length - 2
    let gap = slot
    for (let next = (gap + 2) & mask; slots[next + 1] !== 0; next = (next + 2) & mask) {
      const home = (slots[next] as number) & mask
      if (((next - home) & mask) < ((next - gap) & mask)) continue
      slots.copyWithin(gap, next, next + 2)
      gap = next
    }
    slots[gap + 1] = 0
  }

  /** Drops the deleted entries, and makes an index with room to grow. No key is hashed again. */
  #rebuild(): void {
    const old = this.#entries
    let moved: Int32Array | undefined
    if (old.cells.length !== 2 * this.size || this.size === 0) {
      const cells: unknown[] = []
      moved = new Int32Array(old.cells.length)
      for (let at = 0; at < old.cells.length; at += 2) {
        if (old.cells[at] !== DELETED) moved[at + 1] = cells.push(old.cells[at], old.cells[at + 1]) - 1
      }
      old.successor = { cells, successor: undefined }
      this.#entries = old.successor
      this.#first = 0
    }
    const slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(Math.max(LEAST_SLOTS, 3 * this.size))))
    const mask = slots.length - 2
    for (let from = 0; from < this.#slots.length; from += 2) {
      const position = this.#slots[from + 1] as number
      if (position === 0) continue
      const hash = this.#slots[from] as number
      let slot = hash & mask
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask
      slots[slot] = hash
      slots[slot + 1] = moved?.[position] ?? position
    }
    this.#slots = slots
  }
}

/** How many entries before a position are not deleted. */
function countLive(cells: readonly unknown[], position: number): number {
  let live = 0
  for (let at = 0; at < Math.min(position, cells.length); at += 2) if (cells[at] !== DELETED) live++
  return live
}
