import type { Def } from './def'
import { memoize } from './memoize'
import { Host } from './private-fields'

/** What the first parse of nearly every def works out about it. */
interface Notes {
  fields: unknown
  profile: unknown
  parsers: unknown
}

const blank = (): Notes => ({ fields: undefined, profile: undefined, parsers: undefined })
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
  if (!Object.isFrozen(def)) new Noted(def)
  return Object.freeze(def)
}

/** `memoize`, with the result kept in the def itself. That makes declaring a model cheaper than WeakMaps would. */
export function noted<D extends Def, V>(name: keyof Notes, compute: (def: D) => V): (def: D) => V {
  return (def) => {
    const notes = Noted.notesOf(def)
    notes[name] ??= compute(def)
    return notes[name] as V
  }
}
