import type { Primitive, Values } from '../../def/def'
import { type Code, join, js } from '../../engine/code'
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

// Each member is compiled to make the switch.
export const MAX_CASES = 100

/**
 * Jumps by one character of the tag, and compares only the tags that have it. Each member is tested and called from a
 * place of its own, where the optimiser sees inputs of one shape.
 */
export function emitSwitch(key: string, parsers: ReadonlyMap<Primitive, Parse>, dispatch: Dispatch): Parse | undefined {
  const tags = [...parsers.keys()]
  const codeOf = (tag: Primitive, fromEnd: number): number =>
    (typeof tag === 'string' && tag.charCodeAt(tag.length - fromEnd)) || 0
  const codesAt = (fromEnd: number): Set<number> => new Set(tags.map((tag) => codeOf(tag, fromEnd)))
  const fromEnd = [1, 2, 3, 4, 5, 6].reduce((best, other) => (codesAt(other).size > codesAt(best).size ? other : best))

  const emitMember = (tag: Primitive): Code =>
    js`      if (tag === ${tag} && ${emitIsOrdinary(key)}) return ${parsers.get(tag)}(input, state, depth);`
  const cases = [...codesAt(fromEnd)].map(
    (code) =>
      js`    case ${code}:\n${join(tags.filter((tag) => codeOf(tag, fromEnd) === code).map(emitMember))}\n      break;`,
  )
  return compile(
    'union',
    js`return function parseUnion(input, state, depth) {
  let tag;
  try { tag = input?.[${key}]; } catch {}
  switch (typeof tag === "string" && tag.length >= ${fromEnd} ? tag.charCodeAt(tag.length - ${fromEnd}) : 0) {
${join(cases)}
  }
  return ${dispatch}(input, tag, state, depth);
}`,
  )
}
