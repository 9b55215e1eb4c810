import { type Def, getOwn, hasFields, isPlain, quote, withDelegates } from '@modelcast/core/kit'
import { GenerationError } from './generation-error'
import { type AnyOverride, type AnyOverrides, nameOf, type Place } from './place'

/** The keys under which the parts of a type can be overridden. */
function partsOf(start: Def): string[] {
  return withDelegates([start]).flatMap((def) => {
    if ('content' in def) return partsOf(def.content)
    if (hasFields(def)) return def.kind === 'model' && def.root ? [] : Object.keys(def.fields)
    if (def.kind === 'tuple') return [...Object.keys(def.items), ...(def.rest ? ['*'] : [])]
    if (def.kind === 'record' || def.kind === 'map') return def.key ? ['*', '(key)'] : ['*']
    return 'item' in def ? ['*'] : []
  })
}

/** The overrides for a type's parts. One that names no part is an error, as it would silently do nothing. */
export function checkedOverrides(def: Def, overrides: AnyOverride | undefined, place: Place): AnyOverrides | undefined {
  if (overrides === undefined) return undefined
  if (!isPlain(overrides)) {
    throw new GenerationError(
      `${nameOf(place)}: expected an arbitrary or an object of overrides, not ${quote(overrides)}. For one value, use fc.constant.`,
    )
  }
  const parts = [...new Set(partsOf(def))]
  const unknown = Object.keys(overrides).find((key) => !parts.includes(key))
  if (unknown === undefined) return overrides as AnyOverrides
  const advice = parts.length > 0 ? `Use one of: ${parts.join(', ')}.` : 'Give one arbitrary for the whole value.'
  throw new GenerationError(`${nameOf(place)}: there is no part ${quote(unknown)} to override. ${advice}`)
}

/** What the caller gave for one part of the value at a place. */
export function overrideFor(place: Place, key: string | number): AnyOverride | undefined {
  return place.overrides && getOwn(place.overrides, String(key))
}
