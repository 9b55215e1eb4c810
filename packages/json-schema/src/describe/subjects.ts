import { childrenOf, type Def, fieldsOf, hasFields, memoize } from '@modelcast/core/kit'
import type { Subject } from './site'

// A lazy type whose function makes a new type on each call has no end.
const MAX_TARGETS = 1000

function namedSubject(def: Def): Subject | undefined {
  if (def.kind === 'model') return { identity: def.class, name: def.name, isId: def.config.id !== undefined }
  // A config copies the defs that it changes, and `.rule` an object's, but these parts of them stay the same.
  if (def.kind === 'object' && def.config.id !== undefined) return { identity: def.fields, name: def.name, isId: true }
  if (def.kind !== 'annotated' || def.meta?.id === undefined) return undefined
  return { identity: def.meta, name: def.meta.id, isId: true }
}

/** The targets of the first lazy references inside a type, short of anything that has a name. */
const lazyTargetsOf: (def: Def) => readonly Def[] = /* @__PURE__ */ memoize((def: Def): readonly Def[] => {
  if (namedSubject(def)) return []
  if (def.kind === 'lazy') return [def.get()]
  const parts = hasFields(def) ? fieldsOf(def).parsed.map((field) => field.def) : childrenOf(def)
  return [...new Set([...parts, ...(def.kind === 'encode' && def.wire ? [def.wire] : [])].flatMap(lazyTargetsOf))]
})

const holdsItself = /* @__PURE__ */ memoize((def: Def): boolean => {
  const reached = new Set(lazyTargetsOf(def))
  for (const target of reached) {
    if (target === def || reached.size > MAX_TARGETS) break
    for (const next of lazyTargetsOf(target)) reached.add(next)
  }
  return reached.has(def)
})

/** What a type's definition is about, if it has one: a class, a type with an `id`, or one that holds itself. */
export function subjectOf(def: Def): Subject | undefined {
  return namedSubject(def) ?? (holdsItself(def) ? { identity: def, name: 'Recursive', isId: false } : undefined)
}
