import type { Def } from '../def/def'
import { reaches } from '../def/traverse'
import type { Parse } from '../engine/parser'
import { conceal, FAIL } from '../engine/state'

const hasOpenKeys = ({ kind }: Def): boolean => kind === 'record' || kind === 'map'

/** The same parse, with no input in its issues. Keys that the input chooses are part of it, so paths lose them. */
export function hiding(content: Def, parse: Parse): Parse {
  return (input, state, depth) => {
    const start = state.issues.length
    const value = parse(input, state, depth)
    if (value !== FAIL) return value
    const isOpen = reaches(content, hasOpenKeys)
    for (const draft of state.issues.slice(start))
      if (isOpen || draft.fault.code === 'extra_forbidden') draft.path = undefined
    return conceal(state, start)
  }
}

/** The same parse, with no input in its issues. */
export function concealing(parse: Parse): Parse {
  return (input, state, depth) => {
    const start = state.issues.length
    const value = parse(input, state, depth)
    return value === FAIL ? conceal(state, start) : value
  }
}

/** The same parse, with no input in its issues when a test says so. The test runs on failure only. */
export function concealingIf(isSensitive: (input: unknown) => boolean, parse: Parse): Parse {
  return (input, state, depth) => {
    const start = state.issues.length
    const value = parse(input, state, depth)
    return value === FAIL && isSensitive(input) ? conceal(state, start) : value
  }
}
