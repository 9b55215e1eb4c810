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

/** The keys of a model's JSON. One that an alias's path goes through has more keys inside. */
export type Keys = Map<string, FieldKey | Keys>

/** A model or a `t.object`, shown as a plain object with the fields' names. */
export class FieldsFrame implements Frame {
  readonly #values: Values
  readonly #keys: Keys
  #field: FieldKey | undefined
  #shape = HIDDEN
  #ranks: Map<string, number> | undefined

  constructor(values: Values, keys: Keys) {
    this.#values = values
    this.#keys = keys
  }

  key(key: string): void {
    const found = this.#keys.get(key)
    if (found instanceof Map) {
      this.#field = undefined
      this.#shape = this.#shapeAround(found)
    } else {
      this.#field = found?.rank === undefined || this.#wins(found.name, found.rank) ? found : undefined
      this.#shape = this.#field?.shape ?? HIDDEN
    }
  }

  #shapeAround(keys: Keys): Shape {
    return { object: () => new FieldsFrame(this.#values, keys) }
  }

  #wins(name: string, rank: number): boolean {
    this.#ranks ??= new Map()
    if (rank > (this.#ranks.get(name) ?? rank)) return false
    this.#ranks.set(name, rank)
    return true
  }

  next(): Shape {
    return this.#shape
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
  // biome-ignore lint/style/useArrayLiterals: V8 gives this room for 4 items, where `[]` grows to 17 at the first
  readonly #items: unknown[] = new Array()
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
