import type { Def } from './def'
import { memoize } from './memoize'
import { Host } from './private-fields'

/** What the first parse of nearly every def works out about it. */
interface Notes {
  fields: unknown
  profile: unknown
  parsers: unknown
  tiers: unknown
}

const blank = (): Notes => ({ fields: undefined, profile: undefined, parsers: undefined, tiers: undefined })
// For a def that was copied, or made by another copy of core.
const notesBeside = /* @__PURE__ */ memoize(blank)

class Noted extends Host {
  #notes: Notes | undefined

  static notesOf(def: Def): Notes {
    if (!(#notes in def)) return notesBeside(def)
    def.#notes ??= blank()
    return def.#notes
  }
}

/** Freezes a def. A new one first gets room for its notes. */
export function freezeDef<D extends Def>(def: D): D {
  return Object.isFrozen(def) ? def : (Object.freeze(new Noted(def)) as unknown as D)
}

/** `memoize`, with the result kept in the def itself. That makes declaring a model cheaper than WeakMaps would. */
export function noted<D extends Def, V>(name: keyof Notes, compute: (def: D) => V): (def: D) => V {
  return (def) => {
    const notes = Noted.notesOf(def)
    notes[name] ??= compute(def)
    return notes[name] as V
  }
}

/** A def is used in only a few ways, so a list of them is smaller than a Map, and as quick. */
interface Variant<Key, V> {
  readonly key: Key
  readonly value: V
  readonly next: Variant<Key, V> | undefined
}

/** `noted`, for a function that also takes one of a few keys. */
export function notedBy<Key, V>(name: keyof Notes, compute: (def: Def, key: Key) => V): (def: Def, key: Key) => V {
  return (def, key) => {
    const notes = Noted.notesOf(def) as Record<keyof Notes, Variant<Key, V> | undefined>
    for (let variant = notes[name]; variant; variant = variant.next) if (variant.key === key) return variant.value
    const value = compute(def, key)
    notes[name] = { key, value, next: notes[name] }
    return value
  }
}
