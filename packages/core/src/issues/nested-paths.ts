import type { FieldedDef } from '../def/def'
import { type Draft, linksOf } from '../engine/state'
import { fieldsOf } from '../kinds/object/fields'

/** Spells out the dotted key with which each issue's path starts. */
export function nestPaths(def: FieldedDef, drafts: readonly Draft[]): void {
  for (const draft of drafts) {
    const field = fieldsOf(def).nested.find(({ outputKey }) => outputKey === draft.path?.key)
    if (field?.path) draft.path = linksOf(field.path, draft.path?.next)
  }
}
