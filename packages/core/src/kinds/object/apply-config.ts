import type { Config } from '../../def/config'
import type { Def } from '../../def/def'
import { mapChildren } from '../../def/kinds'
import { memoize } from '../../def/memoize'

/**
 * Makes a function that writes a config's default options into a field's def, so that no later step needs the config.
 * It stops at nested models and custom types, which have their own say.
 */
export function configApplier(config: Config): (def: Def) => Def {
  const { strings, numbers, bytes, coerceNumbersToString, json } = config
  if (!(strings || numbers || bytes || coerceNumbersToString || json)) return (def) => def

  // Memoized, so that a recursive type comes back to the def that was already made.
  const apply: (def: Def) => Def = memoize((def: Def) => Object.freeze(rewrite(def)))

  function rewrite(def: Def): Def {
    if (def.kind === 'string' && (strings || coerceNumbersToString)) {
      return { ...def, options: { ...strings, ...def.options }, coercesNumbers: coerceNumbersToString }
    }
    if (def.kind === 'number' && numbers) return { ...def, options: { ...numbers, ...def.options } }
    if (def.kind === 'int' && numbers) {
      const { allowInfNan: _, ...bounds } = numbers
      return { ...def, options: { ...bounds, ...def.options } }
    }
    if (def.kind === 'bytes' && bytes) return { ...def, options: { ...bytes, ...def.options } }
    if (def.kind === 'custom') return json ? { ...def, json } : def
    if (def.kind === 'lazy') return { ...def, get: () => apply(def.get()) }
    return mapChildren(def, apply)
  }
  return apply
}
