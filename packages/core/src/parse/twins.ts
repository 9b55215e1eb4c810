import { isObject } from '../def/classify'
import type { Values } from '../def/def'

/** For each container in a tree, and an array around the tree, what stands in the same place of a like tree. */
export function twinsOf(tree: unknown, twin: unknown): Map<object, Values> {
  const twins = new Map<object, Values>([[[tree], { 0: twin }]])
  for (const [holder, holderTwin] of twins) {
    for (const [key, value] of Object.entries(holder))
      if (isObject(value) && isObject(holderTwin[key])) twins.set(value, holderTwin[key] as Values)
  }
  return twins
}
