import type { Def } from '../../def/def'
import { hasFields } from '../../def/kinds'
import { concealing, hiding } from '../../issues/conceal'
import { withMessages } from '../../issues/messages'
import { nestPaths } from '../../issues/nested-paths'
import { holdsSecrets, isHidden } from '../../issues/redact'
import type { Objection } from '../callbacks'
import type { Parse } from '../parser'
import { type Draft, FAIL, locate, newState, type PathLink, type State } from '../state'
import type { Place, Waiting } from './collector'

/** An issue of a check that waited, with the container of each key in its path. */
export interface PlacedIssue {
  readonly draft: Draft
  readonly places: readonly Place[]
}

/** Takes a check's objections outwards, through all that its place is inside, as if the parse had met them there. */
export function placedIssues(waiting: Waiting, objections: Objection[], { options }: State): PlacedIssue[] {
  if (objections.length === 0) return []
  const places: Place[] = [waiting.place]
  let parse: Parse = (_, state) => {
    waiting.report(objections, state)
    return FAIL
  }
  for (let place: Place | undefined = waiting.place; place; place = place.outer) {
    const { key, def } = place
    const inner = def ? passingOut(def, parse) : parse
    parse = (input, state, depth) => {
      inner(input, state, depth)
      if (key !== undefined) locate(state, 0, key)
      return FAIL
    }
    if (key !== undefined) places.unshift(place.outer as Place)
  }
  const state = newState(options)
  parse(undefined, state, 0)
  return state.issues.map((draft) => ({ draft, places }))
}

/** What a type does to the issues from inside it. */
function passingOut(def: Def, parse: Parse): Parse {
  if (hasFields(def)) {
    return withMessages(def.config, (input, state, depth) => {
      parse(input, state, depth)
      nestPaths(def, state.issues)
      return FAIL
    })
  }
  if (def.kind === 'annotated' && def.messages) return withMessages(def, parse)
  if (def.kind === 'secret') return hiding(def.content, parse)
  if (def.kind === 'annotated' && def.exclude === true) return hiding(def.inner, parse)
  return isHidden(def) || (def.kind === 'union' && holdsSecrets(def)) ? concealing(parse) : parse
}

/** Adds those issues to the ones that the parse found, so that all are in field order. */
export function addInOrder(placed: PlacedIssue[], state: State): void {
  const late = placed.sort((a, b) => compare(a, b.draft))
  const drafts: Draft[] = []
  let next = 0
  for (const draft of state.issues) {
    while (next < late.length && compare(late[next] as PlacedIssue, draft) <= 0)
      drafts.push((late[next++] as PlacedIssue).draft)
    drafts.push(draft)
  }
  state.issues = drafts.concat(late.slice(next).map(({ draft }) => draft))
}

/** Which of two issues comes first. That of a container comes after those of its parts. */
function compare({ draft, places }: PlacedIssue, other: Draft): number {
  let [own, theirs] = [draft.path, other.path]
  let level = 0
  for (; own && own.key === theirs?.key; level++) [own, theirs] = [own.next, theirs.next]
  if (!own || !theirs) return Number(!own) - Number(!theirs)
  if (typeof own.key === 'number' && typeof theirs.key === 'number') return own.key - theirs.key
  const parts = places[level]?.parts
  const rankOf = ({ key }: PathLink): number => parts?.get(key as string)?.rank ?? Number.MAX_SAFE_INTEGER
  return rankOf(own) - rankOf(theirs)
}
