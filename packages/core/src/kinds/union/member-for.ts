import { classify, isObject, modelOf } from '../../def/classify'
import type { Def, MemberSearch, ModelDef, Primitive, UnionDef, Values } from '../../def/def'
import { hasFields } from '../../def/kinds'
import { entryOf, memoize } from '../../def/memoize'
import { closureOf, delegatesOf, reaches, withDelegates } from '../../def/traverse'
import { type Mode, VALIDATE, withSetting, withSettings } from '../../engine/mode'
import { parserFor } from '../../engine/parser'
import { FAIL, newState, scratchOf } from '../../engine/state'
import { isHidden } from '../../issues/redact'
import { tagsOf } from './tags'

/** The defs that say what a value of this type can be. A root model's value is the model, not what it wraps. */
const shapesOf: (def: Def) => Def[] = /* @__PURE__ */ memoize((start: Def) =>
  closureOf([start], (def) => (def.kind === 'json' ? [def.content] : def.kind === 'model' ? [] : delegatesOf(def))),
)

/** Whether a value is of a def's sort, without a look inside it. */
function resembles(def: Def, value: unknown): boolean {
  switch (def.kind) {
    case 'model':
    case 'instanceOf':
      return value instanceof def.class
    case 'unknown':
      return true
    case 'custom':
      return def.is(value)
    case 'literal':
    case 'enum':
      return (def.values as readonly unknown[]).includes(value)
    default:
      return classify(value) === (SORTS[def.kind] ?? def.kind)
  }
}

const SORTS: Partial<Record<Def['kind'], string>> = {
  int: 'number',
  uuid: 'string',
  datetime: 'date',
  tuple: 'array',
  record: 'plain',
  object: 'plain',
  nullable: 'null',
}

/** The member of a union that a parsed value belongs to. Dumping, copying and comparing all go by it. */
export function findMember(def: UnionDef, value: unknown, search: MemberSearch = {}): Def | undefined {
  if (search.members && isObject(value)) noteMember(search.members, def, value)
  if (def.options.discriminator !== undefined && isObject(value)) {
    const { name, members } = tagsOf(def)
    const tagged = members.get((value as Values)[name] as Primitive)
    if (tagged && (classify(value) === 'plain' || shapesOf(tagged).some((shape) => resembles(shape, value))))
      return tagged
  }
  const candidates = def.members.filter((member) => shapesOf(member).some((shape) => resembles(shape, value)))
  if (candidates.length === 1) return candidates[0]
  if (candidates.length === 0) {
    // A value that was assigned or constructed unchecked must not slip past the member that would mask it.
    const having = (test: (shape: Def) => boolean) => def.members.find((member) => shapesOf(member).some(test))
    return having(({ kind }) => kind === 'secret') ?? (isObject(value) ? having(hasFields) : undefined)
  }
  return classify(value) === 'model' ? nearestClass(candidates, value) : bestFit(candidates, value, search)
}

const hasRivals = /* @__PURE__ */ memoize((def: UnionDef) => withDelegates(def.members).filter(hasFields).length > 1)

function noteMember(members: NonNullable<MemberSearch['members']>, def: UnionDef, value: object): void {
  const { discriminator } = def.options
  if (discriminator === undefined && !hasRivals(def)) return
  // The tag of a root model is in what it holds. The set ends a cycle.
  const holders = new Set<unknown>([value])
  for (const holder of holders) {
    if (isObject(holder) && modelOf(holder)?.root) holders.add((holder as Values).root)
    else entryOf(members, holder, () => new Set()).add(discriminator)
  }
}

function nearestClass(candidates: readonly Def[], value: unknown): Def {
  const classOf = (member: Def): ModelDef['class'] | undefined =>
    shapesOf(member).find((shape): shape is ModelDef => shape.kind === 'model' && resembles(shape, value))?.class
  return candidates.reduce((nearest, member) => {
    const [current, next] = [classOf(nearest), classOf(member)]
    return next && (!current || next.prototype instanceof current) ? member : nearest
  })
}

/** A member that hides something comes first. `t.unknown` comes last, as it cannot write a custom type's value. */
const precedence = /* @__PURE__ */ memoize(
  (start: Def) =>
    2 * Number(reaches(start, (def) => def.kind === 'annotated' && isHidden(def))) -
    Number(reaches(start, (def) => def.kind === 'unknown')),
)

const findingMode = /* @__PURE__ */ memoize((mode: Mode) =>
  withSettings(mode, { isFindingMember: true, inUnion: true }),
)

/** How many fields a member finds in a value, or -1 if it does not take it. */
function fitOf(member: Def, value: unknown, isUnchecked: boolean, search: MemberSearch): number {
  const state = newState({ maxIssues: 1, maxDepth: search.maxDepth })
  state.scratch = search.fits
  search.fits = scratchOf(state)
  const mode = withSetting(findingMode(VALIDATE), 'isUnchecked', isUnchecked)
  return parserFor(member, mode).parse(value, state, 0) === FAIL ? -1 : state.supplied
}

/**
 * Several members hold the same sort of value, so look inside. Fields come first, and constraints only break a tie:
 * a value that has become invalid must not pass to a member that would show what its own one excludes.
 */
function bestFit(candidates: readonly Def[], value: unknown, search: MemberSearch): Def | undefined {
  const fits = candidates.map((member) => fitOf(member, value, true, search))
  const best = Math.max(...fits)
  const tied = candidates.filter((_, index) => fits[index] === best)
  if (tied.length === 1) return tied[0]
  tied.sort((a, b) => precedence(b) - precedence(a))
  return tied.find((member) => fitOf(member, value, false, search) >= 0) ?? tied[0]
}
