import { getOwn } from '../def/classify'
import type { Def } from '../def/def'
import { isWrapper } from '../def/kinds'
import type { AnySelection } from '../def/options'
import { isKeyList, traitsOf } from '../def/traits'
import { closureOf, delegatesOf, entryDefs, itemDef } from '../def/traverse'
import { holdsSecrets } from '../issues/redact'

/** The selections that are in force at one place in a value. Undefined is "everything". */
export interface Filter {
  /** A part stays only if each of these groups has a selection that names it. */
  readonly include: readonly (readonly AnySelection[])[]
  /** A part goes if any of these names it whole. */
  readonly exclude: readonly AnySelection[]
  /** What the value's own class declares here, where it is written as another type. Their excludes hold too. */
  readonly ownTypes?: readonly Def[]
}

/** Adds the selections of a call or a field: includes intersect, and excludes add up. */
export function addSelections(
  filter: Filter | undefined,
  include?: AnySelection,
  exclude?: AnySelection,
): Filter | undefined {
  if (!include && !exclude) return filter
  return {
    ...filter,
    include: [...(filter?.include ?? []), ...(include ? [[include]] : [])],
    exclude: [...(filter?.exclude ?? []), ...(exclude ? [exclude] : [])],
  }
}

/** Adds the selections that a type's modifiers make. */
export function addDeclared(filter: Filter | undefined, def: Def | undefined): Filter | undefined {
  if (!def || !isWrapper(def)) return filter
  const inside = addDeclared(filter, def.inner)
  if (def.kind !== 'annotated') return inside
  return addSelections(inside, def.include, def.exclude === true ? undefined : def.exclude)
}

/** Adds all that some types leave out, at any depth. Of a union, every member counts. */
export function addOwnTypes(filter: Filter | undefined, defs: readonly Def[]): Filter | undefined {
  const ownTypes = closureOf(defs.filter(holdsSecrets), (def) => ('content' in def ? [def.content] : delegatesOf(def)))
  if (ownTypes.length === 0) return filter
  return ownTypes.reduce(addDeclared, {
    include: [],
    exclude: [],
    ...filter,
    ownTypes: [...(filter?.ownTypes ?? []), ...ownTypes],
  })
}

/** The filter inside one part, or `false` if the part is left out. An item has a second key, counted from the end. */
export function narrow(filter: Filter | undefined, key: string | number, length?: number): Filter | undefined | false {
  if (!filter) return undefined
  const keys = ['*', String(key), ...(length === undefined ? [] : [String((key as number) - length)])]
  const exclude = entriesFor(filter.exclude, keys)
  if (exclude === true) return false
  const include: AnySelection[][] = []
  for (const group of filter.include) {
    const entries = entriesFor(group, keys)
    if (entries === true) continue
    if (entries.length === 0) return false
    include.push(entries)
  }
  const inner = include.length > 0 || exclude.length > 0 ? { include, exclude } : undefined
  // A model is not looked into, as its instance knows its own class.
  const parts = filter.ownTypes?.flatMap(
    (def) =>
      (def.kind === 'object'
        ? getOwn(def.fields, String(key))
        : (itemDef(def, key as number) ?? entryDefs(def).value)) ?? [],
  )
  return parts ? !parts.some((part) => traitsOf(part).excluded) && addOwnTypes(inner, parts) : inner
}

/** What some selections say about a part: `true` for all of it, or the selections that go inside it. */
function entriesFor(selections: readonly AnySelection[], keys: readonly string[]): AnySelection[] | true {
  const deeper: AnySelection[] = []
  for (const selection of selections) {
    for (const key of keys) {
      const entry = isKeyList(selection) ? selection.some((name) => String(name) === key) : getOwn(selection, key)
      if (entry === true) return true
      if (entry) deeper.push(entry)
    }
  }
  return deeper
}
