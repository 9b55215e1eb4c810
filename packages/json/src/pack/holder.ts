import { type Def, unwrap } from '@modelcast/core/kit'

/** The def that says what a value is, past the modifiers, lazy types and JSON text, which packing has no use for. */
export function holderOf(given: Def | undefined): Def | undefined {
  const def = given && unwrap(given)
  if (def?.kind === 'lazy') return holderOf(def.get())
  return def?.kind === 'json' ? holderOf(def.content) : def
}
