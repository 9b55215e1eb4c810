import type { Def, LazyDef, MemberSearch, UnionDef, WrapperDef } from './def'
import { childrenOf, hasFields, isWrapper } from './kinds'
import { MEMBER_FOR } from './symbols'

/** A def without the modifiers around it. */
export type BareDef = Exclude<Def, WrapperDef>

/** A def that says what a value is, not one that points at others. */
export type ConcreteDef = Exclude<BareDef, LazyDef | UnionDef>

/** Takes off every modifier. */
export function unwrap(def: Def): BareDef {
  return isWrapper(def) ? unwrap(def.inner) : def
}

/** Whether a def, or any def that its values can contain, passes a test. */
export function reaches(start: Def, test: (def: Def) => boolean): boolean {
  const found = new Set([start])
  for (const def of found) {
    if (test(def)) return true
    const next =
      def.kind === 'lazy'
        ? [def.get()]
        : hasFields(def)
          ? Object.values(def.fields).concat(def.extras ?? [])
          : childrenOf(def)
    for (const child of next) found.add(child)
  }
  return false
}

/** The defs that read the very input that `def` is given, rather than a part of it. */
export function delegatesOf(def: Def): readonly Def[] {
  if (isWrapper(def)) return [def.inner]
  if (def.kind === 'lazy') return [def.get()]
  if (def.kind === 'union') return def.members
  return def.kind === 'model' && def.root ? Object.values(def.fields) : []
}

/** Some defs, and all that repeating a step leads to from them. */
export function closureOf(defs: readonly Def[], step: (def: Def) => readonly Def[]): Def[] {
  const found = new Set(defs)
  for (const def of found) for (const next of step(def)) found.add(next)
  return [...found]
}

/** Some defs and all that they delegate to, however indirectly. */
export function withDelegates(defs: readonly Def[]): Def[] {
  return closureOf(defs, delegatesOf)
}

/** The same, and on into secrets and custom types, which make another sort of value from the very same input. */
export function readersOf(start: Def): Def[] {
  return closureOf([start], nextReaders)
}

function nextReaders(def: Def): readonly Def[] {
  if (def.kind === 'transform') return [def.from]
  return def.kind === 'secret' || def.kind === 'custom' ? childrenOf(def) : delegatesOf(def)
}

/** The member of a union that a value belongs to. It calls no checks or hooks. */
export function memberFor(def: UnionDef, value: unknown, search?: MemberSearch): Def | undefined {
  return def[MEMBER_FOR](def, value, search)
}

/** Follows modifiers, lazy types and unions to the def that describes a value. Undefined is "no declared type". */
export function concreteFor(def: Def | undefined, value: unknown, search?: MemberSearch): ConcreteDef | undefined {
  if (def === undefined) return undefined
  if (isWrapper(def)) return concreteFor(def.inner, value, search)
  if (def.kind === 'lazy') return concreteFor(def.get(), value, search)
  if (def.kind === 'json') return concreteFor(def.content, value, search)
  return def.kind === 'union' ? concreteFor(memberFor(def, value, search), value, search) : def
}

/** The type of a sequence's item. */
export function itemDef(def: Def | undefined, index: number): Def | undefined {
  if (def?.kind === 'tuple') return def.items[index] ?? def.rest
  return def?.kind === 'array' || def?.kind === 'set' ? def.item : undefined
}

/** The types of a mapping's keys and values. */
export function entryDefs(def: Def | undefined): { readonly key?: Def | undefined; readonly value?: Def } {
  return def?.kind === 'record' || def?.kind === 'map' ? def : {}
}

/** Whether `null` is a value of this type. */
export function takesNull(start: Def): boolean {
  return closureOf([start], (def) => (def.kind === 'custom' && def.refusesNull ? [] : nextReaders(def))).some(
    (def) =>
      def.kind === 'nullable' ||
      def.kind === 'null' ||
      def.kind === 'unknown' ||
      (def.kind === 'literal' && def.values.includes(null)),
  )
}
