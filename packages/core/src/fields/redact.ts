import { isObject, setOwn } from '../def/classify'
import type { Def, Values } from '../def/def'
import { memoize } from '../def/memoize'
import { entryDefs, hasFields, itemDef, reaches, withDelegates } from '../def/traverse'
import { fieldsOf } from './fields'

// An issue shows its input for orientation. Deeper levels would add cost, and may be cyclic.
const LEVELS_SHOWN = 4

/** Whether an input of this very type must stay out of issues. */
export function isHidden(def: Def): boolean {
  if (def.kind === 'annotated') return def.exclude !== undefined || def.include !== undefined
  return def.kind === 'secret' || (hasFields(def) && def.config.hideInput === true)
}

/** Whether an input of this type can hold anything that must stay out of issues. */
export const holdsSecrets: (def: Def) => boolean = memoize((start: Def) =>
  reaches(start, (def) => isHidden(def) || (def.kind === 'custom' && def.mask !== undefined)),
)

const holdsFields = memoize((def: Def) => reaches(def, hasFields))

/** What an issue may show of an input that was meant for one of these types: only declared keys, and no secret. */
export function redact(defs: readonly Def[], input: unknown, level = 0): unknown {
  const isSensitive = defs.some(holdsSecrets)
  if (!isSensitive && !(isObject(input) && defs.some(holdsFields))) return input
  const readers = withDelegates(defs)
  if (readers.some(isHidden)) return undefined
  for (const def of readers) if (def.kind === 'custom' && def.mask) return def.mask(input)
  if (!isObject(input) || level === LEVELS_SHOWN) return undefined

  if (Array.isArray(input)) {
    if (!readers.some((def) => itemDef(def, 0))) return isSensitive ? undefined : input
    return input.map((item, index) =>
      redactPart(
        readers.map((def) => itemDef(def, index)),
        item,
        level,
      ),
    )
  }
  const shown: Values = {}
  for (const key of Object.keys(input)) {
    const value = redactPart(
      readers.map((def) => valueDef(def, key)),
      (input as Values)[key],
      level,
    )
    if (value !== undefined) setOwn(shown, key, value)
  }
  return shown
}

function redactPart(candidates: readonly (Def | undefined)[], part: unknown, level: number): unknown {
  const defs = candidates.filter((def) => def !== undefined)
  return defs.length > 0 ? redact(defs, part, level + 1) : undefined
}

function valueDef(def: Def, key: string): Def | undefined {
  if (!hasFields(def)) {
    const entry = entryDefs(def)
    return entry.key && holdsSecrets(entry.key) ? undefined : entry.value
  }
  const { parsed, byName } = fieldsOf(def)
  const aliased = parsed.find((field) => field.inputKeys.includes(key))
  const named = byName.get(key)
  // One field's alias may be another's name, and the constructor reads by name.
  return named && holdsSecrets(named.def) ? named.def : (aliased ?? named)?.def
}
