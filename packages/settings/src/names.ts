import { type Def, toConstantCase } from '@modelcast/core'
import { anyOf, endsOf, entryDefs, type Field, fieldsOf, hasFields, isList, memoize } from '@modelcast/core/kit'

/** How variables are named. */
export interface Naming {
  readonly prefix: string
  readonly delimiter: string
}

/** A field of a model, or of each member of a union that has it. */
export interface Part {
  readonly name: string
  /** The key under which the model reads it. */
  readonly key: string
  /** Where it is in nested objects, if its alias is a path. Its key is then that path with dots. */
  readonly path: readonly string[] | undefined
  /** Every key that an object may have it under. */
  readonly spellings: readonly string[]
  /** Its own aliases, in order of preference. A generated one is not among them. */
  readonly aliases: readonly string[]
  readonly isReadByName: boolean
  readonly def: Def
}

/** The fields of a type. */
export const partsOf: (def: Def) => Part[] = memoize((def: Def): Part[] => {
  const parts = new Map<string, Part>()
  for (const model of endsOf(def).filter(hasFields)) {
    for (const field of fieldsOf(model).parsed) {
      const [key] = field.inputKeys
      const aliases = ownAliases(field)
      parts.set(key, {
        name: field.name,
        key,
        path: field.path,
        spellings: [...field.inputKeys, field.name],
        aliases,
        isReadByName: aliases.length === 0 || Boolean(model.config.populateByName),
        def: anyOf([parts.get(key)?.def ?? field.def, field.def]),
      })
    }
  }
  return [...parts.values()]
})

function ownAliases({ alias }: Field): string[] {
  return [(typeof alias === 'string' ? alias : alias && 'input' in alias && alias.input) || []].flat()
}

/** The names of a field's variable, in order of preference. */
export function namesOf({ name, aliases, isReadByName }: Part, prefix: string): string[] {
  return isReadByName ? [...aliases, prefix + toConstantCase(name)] : [...aliases]
}

/** The type of a record's or a map's values, if the type is one. */
export function entryDefOf(def: Def): Def | undefined {
  const defs = endsOf(def).flatMap((end) => (end.kind === 'unknown' ? end : (entryDefs(end).value ?? [])))
  return defs.length > 0 ? anyOf(defs) : undefined
}

/** The place that a variable sets. */
export interface Target {
  readonly keys: readonly string[]
  /** Undefined for a key that is no field, which the model will keep or refuse. */
  readonly def: Def | undefined
  /** How far down its fields' aliases it is. The lowest wins. */
  readonly rank: number
  /** Whether it leads to a nested model that will pass over it. */
  readonly isIgnored?: boolean
}

/** Where a variable leads in a type, in any letter case. It is undefined if no field reads it. */
export function targetOf(def: Def, variable: string, { prefix, delimiter }: Naming): Target | undefined {
  const upper = variable.toUpperCase()
  const matches = partsOf(def)
    .flatMap((part) => namesOf(part, prefix).map((name, rank) => ({ part, name: name.toUpperCase(), rank })))
    .filter(({ name }) => upper === name || upper.startsWith(name + delimiter.toUpperCase()))
    // With the delimiter `_`, the field `dbName` wins over `db.name`.
    .sort((a, b) => b.name.length - a.name.length)
  for (const { part, name, rank } of matches) {
    const inner =
      upper === name ? at(part.def) : inside(part.def, variable.slice(name.length + delimiter.length), delimiter)
    if (inner) return { ...inner, keys: [part.key, ...inner.keys], rank: rank + inner.rank }
  }
  return undefined
}

const at = (def: Def | undefined, ...keys: string[]): Target => ({ keys, def, rank: 0 })

function inside(def: Def, rest: string, delimiter: string): Target | undefined {
  const field = targetOf(def, rest, { prefix: '', delimiter })
  if (field) return field
  const whole = rest.toLowerCase()
  const entry = entryDefOf(def)
  if (entry) {
    const end = whole.indexOf(delimiter.toLowerCase())
    const inner = end > 0 ? inside(entry, rest.slice(end + delimiter.length), delimiter) : undefined
    return inner ? { ...inner, keys: [whole.slice(0, end), ...inner.keys] } : at(entry, whole)
  }
  const ends = endsOf(def)
  // A list refuses the key, which is better than passing over `HOSTS__0` in silence.
  if (!ends.some((end) => isList(end) || hasFields(end))) return undefined
  const isIgnored = ends.every((end) => hasFields(end) && (end.config.extra ?? 'ignore') === 'ignore')
  return { ...at(undefined, whole), isIgnored }
}
