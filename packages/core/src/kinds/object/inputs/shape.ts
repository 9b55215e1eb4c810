import type { Def } from '../../../def/def'
import { hasFields } from '../../../def/kinds'
import { entryOf, memoize } from '../../../def/memoize'
import { delegatesOf, entryDefs, itemDef, readersOf } from '../../../def/traverse'
import { fieldsOf } from '../fields'

/** What a type says about the keys of a query that lead into it. For a union, it is what any member says. */
export interface Shape {
  /** The type under each declared key or position. */
  readonly parts: ReadonlyMap<string, Def>
  /** The type under any other key or index. */
  readonly rest: Def | undefined
  /** The declared keys that hold a dot or a bracket, longest first. */
  readonly punctuated: readonly string[]
  readonly takesKeys: boolean
  readonly takesList: boolean
}

// One def for each pair, so that a recursive union has only so many shapes, whatever keys are sent.
const eitherOf = /* @__PURE__ */ memoize((first: Def) =>
  memoize((second: Def) => ({ kind: 'union', members: [first, second] }) as unknown as Def),
)

/** A def that stands for any of some types. It can be looked into, but has no parser. */
export const anyOf = (defs: readonly Def[]): Def => [...new Set(defs)].reduce((all, def) => eitherOf(all)(def))

/** The defs that say what a type's input is, behind its modifiers, unions and conversions. */
export function endsOf(start: Def): Def[] {
  return readersOf(start).filter(
    (def) => def.kind !== 'secret' && def.kind !== 'custom' && delegatesOf(def).length === 0,
  )
}

/** Whether a def is an array, a set or a tuple. */
export function isList({ kind }: Def): boolean {
  return kind === 'array' || kind === 'set' || kind === 'tuple'
}

/** The shape of a type. */
export const shapeOf: (def: Def) => Shape = /* @__PURE__ */ memoize((start: Def): Shape => {
  const ends = endsOf(start)
  const declared = new Map<string, Def[]>()
  const declare = (key: string | number, def: Def): unknown => entryOf(declared, `${key}`, () => []).push(def)
  for (const end of ends) {
    if (end.kind === 'tuple') for (const [index, item] of end.items.entries()) declare(index, item)
    if (!hasFields(end)) continue
    for (const { name, inputKeys, path, def } of fieldsOf(end).parsed) {
      for (const key of path ? [name] : [name, ...inputKeys]) declare(key, def)
      // The objects along an alias's path nest as records do.
      if (path)
        declare(
          path[0] as string,
          path.slice(1).reduce((value) => ({ kind: 'record', value }) as Def, def),
        )
    }
  }
  const rest = ends.flatMap(
    (end) => (hasFields(end) ? end.extras : (entryDefs(end).value ?? itemDef(end, Infinity))) ?? [],
  )
  return {
    parts: new Map([...declared].map(([key, defs]) => [key, anyOf([...defs, ...rest])])),
    rest: rest.length > 0 ? anyOf(rest) : undefined,
    punctuated: [...declared.keys()].filter((key) => /[.[]/.test(key)).sort((a, b) => b.length - a.length),
    takesKeys: ends.some((end) => hasFields(end) || entryDefs(end).value),
    takesList: ends.some((end) => isList(end) || end.kind === 'unknown'),
  }
})
