import type { JsonOptions } from '@modelcast/core'
import { withSortedKeys } from './sort-keys'
import { LongNumber, stringifyLong } from './stringify'

/** How one dump holds its long numbers, and then becomes text. */
export interface TextSettings {
  longNumber(digits: string): unknown
  stringify(tree: unknown, indent?: number | string): string
}

/** Another engine gets a long number as a bigint, which is the usual reason to have one. */
export function textSettings(engine?: JsonOptions['stringify'], sortKeys = false): TextSettings {
  if (engine) {
    return {
      longNumber: BigInt,
      stringify: (tree, indent) => engine(sortKeys ? withSortedKeys(tree) : tree, undefined, indent),
    }
  }
  let hasLongNumbers = false
  return {
    longNumber(digits) {
      hasLongNumbers = true
      return new LongNumber(digits)
    },
    stringify: (tree, indent) =>
      tree !== undefined && (hasLongNumbers || sortKeys)
        ? stringifyLong(tree, indent, sortKeys)
        : JSON.stringify(tree, undefined, indent),
  }
}
