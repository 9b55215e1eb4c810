import type { Parse } from '../../../engine/parser'
import { FAIL } from '../../../engine/state'
import type { Assembly } from '../assembly'
import type { Slot } from '../slots'

/** A root model's one field is the whole input, so its issues have no key in front. */
export function rootParser(slot: Slot, assembly: Assembly): Parse {
  return (input, state, depth) => {
    const start = state.issues.length
    const fallback = input === undefined ? slot.default : undefined
    const root = (fallback?.fill ?? slot.parser.parse)(input, state, depth)
    if (root === FAIL) return FAIL
    return assembly.finish({ root: input }, { root }, fallback && { root: fallback.baseline(root) }, state, start)
  }
}
