import { setOwn, type Values } from '@modelcast/core/kit'
import { type Frame, HIDDEN, type Holder, type Shape } from './shape'

/** What one key of a model's JSON stands for. */
export interface FieldKey {
  readonly name: string
  readonly shape: Shape
  /** Its place among the keys of a field that has several. The first of those that is present wins. */
  readonly rank: number | undefined
  readonly emptyAsAbsent: boolean
}

/** A model or a `t.object`, shown as a plain object with the fields' names. */
export class FieldsFrame implements Frame {
  readonly #keys: ReadonlyMap<string, FieldKey>
  readonly #values: Values = {}
  #field: FieldKey | undefined
  #ranks: Map<string, number> | undefined

  constructor(holder: Holder, keys: ReadonlyMap<string, FieldKey>) {
    this.#keys = keys
    holder.show(this.#values)
  }

  key(key: string): void {
    const field = this.#keys.get(key)
    this.#field = field?.rank === undefined || this.#wins(field.name, field.rank) ? field : undefined
  }

  #wins(name: string, rank: number): boolean {
    this.#ranks ??= new Map()
    if (rank > (this.#ranks.get(name) ?? rank)) return false
    this.#ranks.set(name, rank)
    return true
  }

  next(): Shape {
    return this.#field?.shape ?? HIDDEN
  }

  show(value: unknown): void {
    const field = this.#field
    if (!field) return
    if (value === undefined || (value === '' && field.emptyAsAbsent)) delete this.#values[field.name]
    else this.#values[field.name] = value
  }
}

/** An array or a tuple. An absent item is `undefined` once a later one shows, so that each keeps its index. */
export class ArrayFrame implements Frame {
  readonly #shapeAt: (index: number) => Shape
  readonly #items: unknown[] = []
  #index = -1

  constructor(holder: Holder, shapeAt: (index: number) => Shape) {
    this.#shapeAt = shapeAt
    holder.show(this.#items)
  }

  key(): void {}

  next(): Shape {
    return this.#shapeAt(++this.#index)
  }

  show(value: unknown): void {
    const items = this.#items
    if (value === undefined && this.#index >= items.length) return
    while (items.length < this.#index) items.push(undefined)
    items[this.#index] = value
  }
}

/** A set. */
export class SetFrame implements Frame {
  readonly #item: Shape
  readonly #items = new Set<unknown>()
  /** What the present item has added. */
  #added: unknown

  constructor(holder: Holder, item: Shape) {
    this.#item = item
    holder.show(this.#items)
  }

  key(): void {}

  next(): Shape {
    this.#added = undefined
    return this.#item
  }

  show(value: unknown): void {
    this.#items.delete(this.#added)
    this.#added = this.#items.has(value) ? undefined : value
    if (value !== undefined) this.#items.add(value)
  }
}

/** A record or a map. An entry whose key is not valid is absent. */
export class EntriesFrame implements Frame {
  readonly #entries: Values | Map<unknown, unknown>
  readonly #readKey: (text: string) => unknown
  readonly #value: Shape
  #key: unknown

  constructor(
    holder: Holder,
    entries: Values | Map<unknown, unknown>,
    readKey: (text: string) => unknown,
    value: Shape,
  ) {
    this.#entries = entries
    this.#readKey = readKey
    this.#value = value
    holder.show(entries)
  }

  key(key: string): void {
    this.#key = this.#readKey(key)
  }

  next(): Shape {
    return this.#key === undefined ? HIDDEN : this.#value
  }

  show(value: unknown): void {
    const entries = this.#entries
    if (this.#key === undefined) return
    if (entries instanceof Map) {
      if (value === undefined) entries.delete(this.#key)
      else entries.set(this.#key, value)
    } else if (value === undefined) delete entries[this.#key as string]
    else setOwn(entries, this.#key as string, value)
  }
}
