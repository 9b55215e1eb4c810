import { ownOptions } from '../../declare/arguments'
import { defOf, defsOf } from '../../declare/def-of'
import { typeFor } from '../../declare/methods'
import type { Def, UnionDef } from '../../def/def'
import { hasFields } from '../../def/kinds'
import type { UnionOptions } from '../../def/options'
import { MEMBER_FOR, PARSER, TAGS_OF } from '../../def/symbols'
import { reaches, unwrap } from '../../def/traverse'
import { eitherGuard, type Guard } from '../../engine/guard'
import { type Mode, withSettings } from '../../engine/mode'
import { type Parse, type Parser, parserFor } from '../../engine/parser'
import { COERCED, conceal, type Draft, EXACT, FAIL, type State, WIDENED } from '../../engine/state'
import type { Waiting } from '../../engine/waiting/collector'
import { MASK } from '../../instance/mask'
import { deferred, misdeclared } from '../../issues/definition-error'
import { holdsSecrets } from '../../issues/redact'
import type { UnionOf } from '../../typing/kinds'
import type { AnyType } from '../../typing/type'
import { unreadInputStep } from '../object/steps/unread-input'
import { CAUGHT, EMPTIED, RESHAPED } from './fit'
import { addDistinct } from './issues'
import { findMember } from './member-for'
import { taggedUnionParser } from './tagged'
import { tagsOf } from './tags'

/** A member that took the input. */
interface Match extends Pick<State, 'coercion' | 'supplied'> {
  readonly value: unknown
  readonly holdsFields: boolean
  /** The checks that it has left waiting. Only those of the member that is chosen run. */
  readonly checks: Waiting[] | undefined
}

/** As in pydantic, supplied fields count only between two members that have fields. A tie goes to the leftmost. */
function beats(match: Match, best: Match): boolean {
  const byFields = match.holdsFields && best.holdsFields ? match.supplied - best.supplied : 0
  // A model that has read its own JSON form has coerced nothing, when its rival is a catch-all such as a record.
  const isCatchAll = best.supplied > 0 && match.supplied === 0 && !(best.coercion & RESHAPED)
  const coercion = isCatchAll ? best.coercion & ~(WIDENED | COERCED | EMPTIED) : best.coercion
  return (
    ((best.coercion & CAUGHT) - (match.coercion & CAUGHT) ||
      byFields ||
      (coercion & ~RESHAPED) - (match.coercion & ~RESHAPED)) > 0
  )
}

/** A member that lacks only its secrets is the one that wrote the input, and no other may take the mask for text. */
function isOnlyMasked(issues: readonly Draft[], start: number): boolean {
  return (
    issues[start]?.fault.code === 'secret_masked' &&
    issues.slice(start).every(({ fault }) => fault.code === 'secret_masked')
  )
}

/** A smart union takes the member that fits best. If all fail, their issues follow in order. */
function unionParser(def: UnionDef, mode: Mode): Parser {
  if (def.options.discriminator !== undefined) return taggedUnionParser(def, mode)
  const ofMembers = withSettings(mode, { inUnion: true, unionStep: unreadInputStep })
  const members = def.members.map((member) => parserFor(member, ofMembers))
  const takesFirst = def.options.mode === 'first'
  const hasSecret = !mode.isRecheck && def.members.some((member) => unwrap(member).kind === 'secret')
  const whichHoldFields = deferred(() => def.members.map((member) => reaches(member, hasFields)))

  const parse: Parse = (input, state, depth) => {
    const withFields = whichHoldFields()
    const { coercion, supplied, issues } = state
    const start = issues.length
    const firstCheck = state.waiting?.checks.length ?? 0
    const failures: Draft[][] = []
    let isTruncated = false
    let best: Match | undefined

    for (let index = 0; index < members.length; index++) {
      state.coercion = EXACT
      state.supplied = 0
      const value = (members[index] as Parser).parse(input, state, depth)
      const checks = state.waiting?.checks.splice(firstCheck)
      if (value === FAIL) {
        if (state.stop === 'too-deep' || isOnlyMasked(issues, start)) return conceal(state, start)
        isTruncated ||= state.stop === 'full'
        state.stop = undefined
        failures.push(issues.splice(start))
        continue
      }
      const match = {
        value,
        holdsFields: withFields[index] === true,
        checks,
        coercion: state.coercion,
        supplied: state.supplied,
      }
      if (!best || beats(match, best)) best = match
      if ((hasSecret && input === MASK) || best.coercion & CAUGHT) continue
      // An exact fit can only be beaten on fields.
      if (takesFirst || (best.coercion === EXACT && !(best.holdsFields && withFields.includes(true, index + 1)))) break
    }
    state.coercion = coercion | (best?.coercion ?? EXACT)
    state.supplied = supplied + (best?.supplied ?? 0)
    if (best?.checks) for (const check of best.checks) state.waiting?.checks.push(check)
    if (best) return best.value

    addDistinct(state, failures.flat())
    if (isTruncated) state.stop = 'full'
    // What is a secret to one member is just a wrong value to another, which would show it.
    return holdsSecrets(def) ? conceal(state, start) : FAIL
  }
  return { parse, guard: hasSecret ? undefined : leadingGuard(takesFirst ? members.slice(0, 1) : members) }
}

/** An input that passes the guard of one of the leading scalars is an exact fit, which no later member can beat. */
function leadingGuard(members: readonly Parser[]): Guard | undefined {
  const guards: Guard[] = []
  for (const { guard, isScalar } of members) {
    if (!guard || !isScalar) break
    guards.push(guard)
  }
  const [first, ...others] = guards
  return first && eitherGuard(first, others)
}

/** The def of `t.union`. */
export function unionDef(types: readonly AnyType[], given?: UnionOptions & { readonly fallback?: AnyType }): Def {
  const { fallback, ...options } = ownOptions(given)
  const members = defsOf(types, 't.union')
  const def = {
    kind: 'union',
    members,
    options: ownOptions(options),
    [PARSER]: unionParser,
    [MEMBER_FOR]: findMember,
    [TAGS_OF]: tagsOf,
  } as const
  if (fallback === undefined) return def
  if (def.options.discriminator === undefined) {
    throw misdeclared('a fallback is for a tag that is absent or unknown, so the union needs a discriminator.')
  }
  const all = members.includes(defOf(fallback)) ? members : Object.freeze([...members, defOf(fallback)])
  return { ...def, members: all, fallback: all.indexOf(defOf(fallback)) }
}

/**
 * One of several types: the one that fits best, or the one that a `discriminator` field names. A `fallback` is the
 * member for a tag that is absent or unknown.
 *
 * @example
 * t.union([Cat, Dog], { discriminator: 'kind', fallback: OtherPet })
 */
export function union<const Members extends readonly AnyType[]>(
  members: Members,
  options?: UnionOptions,
): UnionOf<Members>
export function union<const Members extends readonly AnyType[], Fallback extends AnyType>(
  members: Members,
  options: { readonly discriminator: string; readonly fallback: Fallback },
): UnionOf<[...Members, Fallback]>
export function union(types: readonly AnyType[], given?: UnionOptions & { readonly fallback?: AnyType }): unknown {
  return typeFor(unionDef(types, given))
}
