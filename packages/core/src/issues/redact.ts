import { isObject, isPlain, setOwn } from '../def/classify'
import type { Def, Values } from '../def/def'
import { hasFields } from '../def/kinds'
import { memoize } from '../def/memoize'
import { entryDefs, itemDef, reaches, withDelegates } from '../def/traverse'
import { fieldsOf } from '../kinds/object/fields'

// An issue shows its input for orientation. Deeper levels would add cost, and may be cyclic.
const LEVELS_SHOWN = 4
const PARTS_SHOWN = 100

/** Stands for the type of a key that is no field. Near secrets its value stays out, as it may be one that has strayed. */
export const UNDECLARED = { kind: 'unknown' } as Def

const hidesWhole = ({ kind }: Def): boolean => kind === 'tuple' || kind === 'transform'

/** Whether an input of this very type must stay out of issues. */
export function isHidden(def: Def): boolean {
  if (def.kind === 'annotated') return def.exclude !== undefined || def.include !== undefined
  // With an item missing or added, a tuple's secret stands in the place of another item.
  // And the input of a transform has another shape than its value.
  if (hidesWhole(def)) return reaches(def, (part) => !hidesWhole(part) && isHidden(part))
  return def.kind === 'secret' || (hasFields(def) && def.config.hideInput === true)
}

/** Whether an input of this type can hold anything that must stay out of issues. */
export const holdsSecrets: (def: Def) => boolean = /* @__PURE__ */ memoize((start: Def) =>
  reaches(start, (def) => isHidden(def) || (def.kind === 'custom' && def.mask !== undefined)),
)

const holdsFields = /* @__PURE__ */ memoize((def: Def) => reaches(def, hasFields))

/**
 * What an issue may show of an input that was meant for one of these types: only declared keys, and no secret.
 * `isNearSecrets` says that the whole input can hold one, so that a misplaced object may be the one that does.
 */
export function redact(defs: readonly Def[], input: unknown, isNearSecrets: boolean, level = 0): unknown {
  if (isNearSecrets && defs[0] === UNDECLARED) return undefined
  const isDeclaredOnly = isObject(input) && (isNearSecrets || defs.some(holdsFields))
  if (!isDeclaredOnly && !defs.some(holdsSecrets)) return input
  const readers = withDelegates(defs)
  if (readers.some(isHidden)) return undefined
  for (const def of readers) if (def.kind === 'custom' && def.mask) return def.mask(input)
  if (level === LEVELS_SHOWN) return undefined

  function part(defOfPart: (def: Def) => Def | undefined, value: unknown): unknown {
    const inner = readers.flatMap((def) => defOfPart(def) ?? [])
    return inner.length > 0 ? redact(inner, value, isNearSecrets, level + 1) : undefined
  }
  if (Array.isArray(input)) {
    if (!readers.some((def) => itemDef(def, 0))) return isNearSecrets ? undefined : input
    return input.slice(0, PARTS_SHOWN).map((item, index) => part((def) => itemDef(def, index), item))
  }
  if (!isPlain(input)) return undefined
  const shown: Values = {}
  for (const key of Object.keys(input).slice(0, PARTS_SHOWN)) {
    const value = part((def) => valueDef(def, key), input[key])
    if (value !== undefined) setOwn(shown, key, value)
  }
  return shown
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
  return named && holdsSecrets(named.def) ? named.def : ((aliased ?? named)?.def ?? def.extras)
}
