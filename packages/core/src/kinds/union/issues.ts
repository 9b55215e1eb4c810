import { addDraft, type Draft, type PathLink, type State, scratchOf } from '../../engine/state'
import { ChoiceFault } from '../scalars/choice'

/**
 * Reports what a union's members found, each thing once. They often agree, and in a recursive union the repeats would
 * multiply at each level. Their literals for one place become one list, since any of them would do.
 */
export function addDistinct(state: State, drafts: readonly Draft[]): void {
  const distinct = new Map<string, Draft>()
  for (const draft of drafts) {
    const { fault, wording, path } = draft
    const isChoice = fault instanceof ChoiceFault && wording === undefined
    const identity = `${pathId(state, path)} ${fault.code} ${isChoice ? '' : fault.message}`
    const earlier = distinct.get(identity)
    if (!earlier) distinct.set(identity, draft)
    else if (isChoice) distinct.set(identity, { ...earlier, fault: fault.after(earlier.fault as ChoiceFault) })
  }
  for (const draft of distinct.values()) if (!state.stop) addDraft(state, draft)
}

/** A number that is equal for equal paths. It takes one step for each new step of a path, however long its keys. */
function pathId(state: State, step: PathLink | undefined): number {
  if (!step) return 0
  step.id ??= numberFor(state, `${pathId(state, step.next)} ${numberFor(state, String(step.key))}`)
  return step.id
}

function numberFor(state: State, text: string): number {
  const scratch = scratchOf(state)
  scratch.pathIds ??= new Map()
  const id = scratch.pathIds.get(text) ?? scratch.pathIds.size + 1
  scratch.pathIds.set(text, id)
  return id
}
