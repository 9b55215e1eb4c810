// Each source gives a tree, whose every node knows where it came from. The trees are merged, and parsed once.

import type { Def } from '@modelcast/core'
import { descend, endsOf, FromCode, hasFields, isPlain, quote, reaches, withDelegates } from '@modelcast/core/kit'
import { entryDefOf, partsOf } from './names'

/** Where a value came from. One from an object has no variable's name. */
export interface Origin {
  readonly source: string
  readonly name?: string
  readonly isSecret?: boolean
}

/** A value, or an object's entries. A group that only leads to variables has no origin. */
export interface Tree {
  readonly origin?: Origin | undefined
  readonly value?: unknown
  readonly entries?: Map<string, Tree>
}

/** The tree of a value in a type's JSON form. A field may be under its alias or its name, in any letter case. */
export function treeOf(value: unknown, def: Def | undefined, origin: Origin, depth = 0): Tree {
  if (!isPlain(value)) return { origin, value }
  const parts = def ? partsOf(def) : []
  const entries = new Map<string, Tree>()
  for (const [key, entry] of Object.entries(value)) {
    if (entry === undefined) continue
    const part =
      parts.find(({ spellings }) => spellings.includes(key)) ??
      parts.find(({ spellings }) => spellings.some((spelling) => spelling.toLowerCase() === key.toLowerCase()))
    // Of two spellings, the one that the model reads stays the field's. It keeps or refuses the other.
    const isFree = part && !entries.has(part.key) && (key === part.key || value[part.key] === undefined)
    entries.set(isFree ? part.key : key, treeOf(entry, part?.def ?? (def && entryDefOf(def)), origin, descend(depth)))
  }
  // A variable sets a field whose alias is a path under its dotted key, so it must be merged there.
  for (const { key, path, def: inner } of parts) {
    const holder = path?.slice(0, -1).reduce<Tree | undefined>((tree, step) => tree?.entries?.get(step), { entries })
    const last = path?.at(-1) as string
    const found = holder?.entries?.get(last)
    if (found && holder?.entries?.delete(last)) entries.set(key, treeOf(inputIn(found), inner, origin, descend(depth)))
  }
  return { origin, entries }
}

const FROM_CODE: Origin = { source: 'overrides' }

/** The tree of values as a constructor takes them. */
export function overridesTree(value: unknown, def: Def | undefined, depth = 0): Tree {
  const isMerged = def && isPlain(value) && isGroup(withDelegates([def]))
  if (!isMerged) return { origin: FROM_CODE, value: def && reaches(def, hasTwoForms) ? new FromCode(value) : value }
  const entries = new Map<string, Tree>()
  for (const [name, entry] of Object.entries(value)) {
    const part = partsOf(def).find((one) => one.name === name)
    if (!part && !takesAnyKey(def))
      throw new TypeError(`overrides has the key ${quote(name)}, which is no field's name.`)
    if (entry !== undefined)
      entries.set(part?.key ?? name, overridesTree(entry, part?.def ?? entryDefOf(def), descend(depth)))
  }
  return { origin: FROM_CODE, entries }
}

/** Whether a type's value has the same keys as its input, so that one can be merged over the other. */
function isGroup(defs: readonly Def[]): boolean {
  return defs.some((def) => hasFields(def) || def.kind === 'record') && !defs.some(({ kind }) => kind === 'transform')
}

function takesAnyKey(def: Def): boolean {
  return endsOf(def).some((end) => !hasFields(end) || end.config.extra === 'allow')
}

/** Whether code gives a value of this type otherwise than the wire does. */
function hasTwoForms(def: Def): boolean {
  return hasFields(def) || ['json', 'transform', 'catch'].includes(def.kind)
}

/** A tree that has another at the end of some keys. */
export function nested(keys: readonly string[], tree: Tree): Tree {
  return keys.reduceRight<Tree>((inner, key) => ({ entries: new Map([[key, inner]]) }), tree)
}

/** One tree over another. Objects are merged, and anything else replaces. */
export function merged(lower: Tree | undefined, higher: Tree): Tree {
  if (!lower?.entries || !higher.entries) return higher
  const entries = new Map(lower.entries)
  for (const [key, tree] of higher.entries) entries.set(key, merged(entries.get(key), tree))
  return { origin: higher.origin ?? lower.origin, entries }
}

/** The input that a tree stands for. */
export function inputIn({ value, entries }: Tree): unknown {
  return entries ? Object.fromEntries([...entries].map(([key, tree]) => [key, inputIn(tree)])) : value
}
