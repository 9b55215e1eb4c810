import { type Code, join, js } from '../codegen/code'
import { isObject } from '../def/classify'
import type { UnionDef } from '../def/def'
import { hasFields, reaches } from '../def/traverse'
import { holdsSecrets } from '../fields/redact'
import { IN_UNION, type Mode } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { addDraft, conceal, type Draft, EXACT, FAIL, type State, type Step, scratchOf } from './state'
import { taggedUnionParser } from './tagged-union'

/**
 * Among the members that succeed, a smart union takes the one with the most fields supplied, then the one with the
 * least coercion, then the leftmost. If all fail, their issues follow in order.
 */
export function unionParser(def: UnionDef, mode: Mode): Parser {
  if (def.options.discriminator !== undefined) return taggedUnionParser(def, mode)
  const members = def.members.map((member) => parserFor(member, mode | IN_UNION))
  const takesFirst = def.options.mode === 'first'
  let lastWithFields: number | undefined

  const parse: Parse = (input, state, depth) => {
    lastWithFields ??= def.members.findLastIndex((member) => reaches(member, hasFields))
    const { coercion, supplied, issues } = state
    const start = issues.length
    const failures: Draft[][] = []
    let isTruncated = false
    let best: unknown = FAIL
    let bestSupplied = -1
    let bestCoercion = EXACT

    for (let index = 0; index < members.length; index++) {
      state.coercion = EXACT
      state.supplied = 0
      const value = (members[index] as Parser).parse(input, state, depth)
      if (value === FAIL) {
        if (state.stop === 'too-deep') return conceal(state, start)
        isTruncated ||= state.stop === 'full'
        state.stop = undefined
        failures.push(issues.splice(start))
        continue
      }
      if (state.supplied > bestSupplied || (state.supplied === bestSupplied && state.coercion < bestCoercion)) {
        best = value
        bestSupplied = state.supplied
        bestCoercion = state.coercion
      }
      // Only a member with fields can beat an exact fit.
      if (takesFirst || (state.coercion === EXACT && !(index < lastWithFields && isObject(input)))) break
    }
    state.coercion = coercion | bestCoercion
    state.supplied = supplied + Math.max(bestSupplied, 0)
    if (best !== FAIL) return best

    addDistinct(state, failures.flat())
    if (isTruncated) state.stop = 'full'
    // What is a secret to one member is just a wrong value to another, which would show it.
    return holdsSecrets(def) ? conceal(state, start) : FAIL
  }
  return { parse, guard: leadingGuard(takesFirst ? members.slice(0, 1) : members) }
}

/** An input that passes the guard of one of the leading scalars is an exact fit, which no later member can beat. */
function leadingGuard(members: readonly Parser[]): Parser['guard'] {
  const guards: ((input: Code) => Code)[] = []
  for (const { guard, isScalar } of members) {
    if (!guard || !isScalar) break
    guards.push(guard)
  }
  if (guards.length === 0) return undefined
  return (input) =>
    js`(${join(
      guards.map((guard) => guard(input)),
      js` || `,
    )})`
}

/** Members often agree on what is wrong, and in a recursive union the repeats would multiply at each level. */
function addDistinct(state: State, drafts: readonly Draft[]): void {
  const seen = new Set<string>()
  for (const draft of drafts) {
    const identity = `${pathId(state, draft.path)} ${draft.fault.code} ${draft.fault.message}`
    if (!seen.has(identity) && !state.stop) addDraft(state, draft)
    seen.add(identity)
  }
}

function pathId(state: State, step: Step | undefined): number {
  if (!step) return 0
  if (step.id === undefined) {
    const scratch = scratchOf(state)
    scratch.pathIds ??= new Map()
    const name = `${pathId(state, step.next)} ${typeof step.key} ${step.key}`
    step.id = scratch.pathIds.get(name) ?? scratch.pathIds.size + 1
    scratch.pathIds.set(name, step.id)
  }
  return step.id
}
