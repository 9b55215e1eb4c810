import { isObject } from '@modelcast/core/kit'

/** An object's entries by their keys' UTF-16 code units, as RFC 8785 orders them. */
export function sortedEntries(object: object): [string, unknown][] {
  return Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1))
}

/** A JSON tree with its keys in order, as far as an object allows: it always lists keys that are indexes first. */
export function withSortedKeys(tree: unknown): unknown {
  if (Array.isArray(tree)) return tree.map(withSortedKeys)
  if (!isObject(tree)) return tree
  return Object.fromEntries(sortedEntries(tree).map(([key, value]) => [key, withSortedKeys(value)]))
}
