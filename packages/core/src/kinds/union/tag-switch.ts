import type { Primitive, Values } from '../../def/def'
import { join, js } from '../../engine/code'
import { compile } from '../../engine/compile'
import type { Parse } from '../../engine/parser'
import type { State } from '../../engine/state'
import { emitIsOrdinary } from '../object/inputs/ordinary'

/** Finds the member for an input, given what that has under the tag's first key, and parses with it. */
export type Dispatch = (input: unknown, peeked: unknown, state: State, depth: number) => unknown

/** Reads a key before it is known what sort of object this is. A getter that throws is reported when it is read again. */
export function peek(input: unknown, key: string): unknown {
  try {
    return (input as Values | undefined)?.[key]
  } catch {
    return undefined
  }
}

// Each member is compiled to make the switch, and its cases are tried in turn.
export const MAX_CASES = 100

// `JSON.parse` shares strings up to this length, so they are compared by address. Longer ones are quicker to look up.
const LONGEST_SHARED = 10

/** Each member is tested and called from a place of its own, where the optimiser sees inputs of one shape. */
export function emitSwitch(key: string, parsers: ReadonlyMap<Primitive, Parse>, dispatch: Dispatch): Parse {
  const isShort = [...parsers.keys()].every((tag) => String(tag).length <= LONGEST_SHARED)
  const cases = [...parsers].map(
    ([tag, parse]) =>
      js`    case ${isShort ? tag : parse}: if (${emitIsOrdinary(key)}) return ${parse}(input, state, depth); break;`,
  )
  return compile(
    'union',
    js`return function parseUnion(input, state, depth) {
  let tag;
  try { tag = input?.[${key}]; } catch {}
  switch (${isShort ? js`tag` : js`${parsers}.get(tag)`}) {
${join(cases)}
  }
  return ${dispatch}(input, tag, state, depth);
}`,
  )
}
