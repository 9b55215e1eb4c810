import type { JsonSchema } from '../schema'
import type { Definition } from './registry'

/** Definitions of one subject that say the same. */
export type Group = readonly [Definition, ...Definition[]]

/** A schema as text without its references, and those in order. */
export function outline(
  schema: JsonSchema,
  definitions: ReadonlyMap<string, Definition>,
): { text: string; targets: Definition[] } {
  const targets: Definition[] = []
  const text = JSON.stringify(schema, (_, value) => {
    const target = typeof value === 'string' ? definitions.get(value) : undefined
    return target && targets.push(target) ? '$ref' : value
  })
  return { text, targets }
}

/** Sorts items by a key, keeping their order. */
export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return [...groups.values()]
}

/**
 * Finds the definitions that say the same, through any cycle of references. It takes those that look alike to be
 * equal, and parts them when their references turn out to differ. Only what refers to a parted one is looked at again.
 */
export function mergeEqual(definitions: ReadonlyMap<string, Definition>): ReadonlyMap<Definition, Group> {
  const outlines = new Map([...definitions.values()].map((one) => [one, outline(one.body, definitions)]))
  const groupOf = new Map<Definition, Group>()
  const settle = (group: Group): void => {
    for (const member of group) groupOf.set(member, group)
  }
  for (const variants of groupBy(definitions.values(), ({ subject }) => subject.identity)) {
    groupBy(variants, (variant) => outlines.get(variant)?.text).forEach(settle)
  }

  const links = [...outlines].flatMap(([from, { targets }]) => targets.map((to, index) => ({ from, index, to })))
  const linksTo = new Map(groupBy(links, ({ to }) => to).map((incoming) => [incoming[0].to, incoming]))
  const pending = new Set(links)
  for (const link of pending) {
    pending.delete(link)
    const targetOf = (member: Definition): unknown =>
      groupOf.get(outlines.get(member)?.targets[link.index] as Definition)
    const parts = groupBy(groupOf.get(link.from) as Group, targetOf)
    if (parts.length === 1) continue
    parts.forEach(settle)
    for (const member of parts.flat()) for (const incoming of linksTo.get(member) ?? []) pending.add(incoming)
  }
  return groupOf
}
