import { equalTo } from '@modelcast/core'
import { COPY, INSPECT, tagOf } from '@modelcast/core/kit'
import { declaredIn, type ValueOptions } from './hash'
import { HashTable } from './hash-table'
import { printedAs } from './stand-in'

/** What the set operations take: a HashSet, a Set, or the keys of a HashMap or a Map. */
export interface SetLike<Member> {
  readonly size: number
  has(member: Member): boolean
  keys(): Iterator<Member>
}

// By tag, so that one from another copy of this package counts.
const isHashSet = (value: unknown): value is HashSet<unknown> => tagOf(value) === '[object HashSet]'

/**
 * A Set in which members that are `equals` are one member. Every member must be one that `hash` takes.
 *
 * @example
 * const routes = new HashSet([freeze(['Oslo', 'Rome'])])
 * routes.has(freeze(['Oslo', 'Rome'])) // true
 */
export class HashSet<Member> implements Set<Member> {
  readonly #table: HashTable<Member, undefined>
  readonly #options: ValueOptions | undefined

  constructor(members?: Iterable<Member> | null, options?: ValueOptions) {
    this.#table = new HashTable(declaredIn(options))
    this.#options = options && { ...options }
    for (const member of members ?? []) this.add(member)
  }

  /** The number of members. */
  get size(): number {
    return this.#table.size
  }

  /** Whether there is an equal member. */
  has(member: Member): boolean {
    return this.#table.has(member)
  }

  /** Adds a member, unless there is an equal one. */
  add(member: Member): this {
    this.#table.set(member, undefined)
    return this
  }

  /** Removes the equal member, and says whether there was one. */
  delete(member: Member): boolean {
    return this.#table.delete(member)
  }

  /** Removes every member. */
  clear(): void {
    this.#table.clear()
  }

  /** Calls a function for each member, in insertion order. */
  forEach(visit: (member: Member, again: Member, set: this) => void, thisArg?: unknown): void {
    for (const member of this) visit.call(thisArg, member, member, this)
  }

  /** The members, in insertion order. */
  values(): SetIterator<Member> {
    return this.#table.iterate((member) => member)
  }

  /** The same as `values`. */
  keys(): SetIterator<Member> {
    return this.values()
  }

  /** Each member as a `[member, member]` pair. */
  entries(): SetIterator<[Member, Member]> {
    return this.#table.iterate((member) => [member, member])
  }

  /** The same as `values`. */
  [Symbol.iterator](): SetIterator<Member> {
    return this.values()
  }

  /** The members of either. */
  union<Other>(other: SetLike<Other>): HashSet<Member | Other> {
    return this.#with([...this, ...this.#comparable(other)])
  }

  /** The members of both, in the order of the smaller, as a Set gives them. */
  intersection<Other>(other: SetLike<Other>): HashSet<Member & Other> {
    const [smaller, larger] = this.#bySize(other)
    return this.#with([...smaller].filter((member) => larger.has(member)) as (Member & Other)[])
  }

  /** The members that the other does not have. */
  difference<Other>(other: SetLike<Other>): HashSet<Member> {
    return this.#with(this.#missingFrom(this.#comparable(other)))
  }

  /** The members of one but not of both. */
  symmetricDifference<Other>(other: SetLike<Other>): HashSet<Member | Other> {
    const theirs = this.#comparable(other)
    return this.#with([...this.#missingFrom(theirs), ...theirs.#missingFrom(this)])
  }

  /** Whether the other has every member of this. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const theirs = this.#comparable(other)
    return this.size <= theirs.size && !this.#hasAny(theirs, false)
  }

  /** Whether this has every member of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.#comparable(other).isSubsetOf(this)
  }

  /** Whether they have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const [smaller, larger] = this.#bySize(other)
    return !smaller.#hasAny(larger, true)
  }

  /** In JSON it is an array. */
  toJSON(): Member[] {
    return [...this]
  }

  /** Two are `equals` if they have equal members, in any order. */
  [equalTo](other: unknown): boolean {
    return isHashSet(other) && other.size === this.size && this.isSubsetOf(other)
  }

  /** Its name in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return 'HashSet'
  }

  /** @internal */
  [COPY](): HashSet<Member> {
    // A subclass's instance is shared, as it may have state and a constructor of its own.
    return this.constructor === HashSet ? this.#with(this) : this
  }

  /** @internal */
  [INSPECT](): object {
    return printedAs(this[Symbol.toStringTag], new Set(this))
  }

  #with<T>(members: Iterable<T>): HashSet<T> {
    return new HashSet(members, this.#options)
  }

  /** The other's members under this set's equality. A native Set's own `has` would go by identity. */
  #comparable<Other>(other: SetLike<Other>): HashSet<Other> {
    if (typeof other?.has !== 'function' || typeof other.keys !== 'function') {
      throw new TypeError('A set operation takes a HashSet, a Set or a Map. Put other values in new HashSet(values).')
    }
    if (#table in other && other.#table.def === this.#table.def) return other as unknown as HashSet<Other>
    return this.#with({ [Symbol.iterator]: () => other.keys() })
  }

  #bySize(other: SetLike<unknown>): [HashSet<unknown>, HashSet<unknown>] {
    const theirs = this.#comparable(other)
    return this.size <= theirs.size ? [this, theirs] : [theirs, this]
  }

  #missingFrom(other: HashSet<unknown>): Member[] {
    return [...this].filter((member) => !other.has(member))
  }

  /** Whether any member is in the other, or any is not. */
  #hasAny(other: HashSet<unknown>, isIn: boolean): boolean {
    for (const member of this) if (other.has(member) === isIn) return true
    return false
  }
}
