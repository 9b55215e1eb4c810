import type { Def } from '@modelcast/core'
import { withDelegates } from '@modelcast/core/kit'
import { reaches } from '../../packages/core/src/def/traverse'
import type { Untyped } from './recipe'

/** A root model that holds null is written as null, which no reader can tell from a null in the model's place. */
export function hasTwoNulls(start: Def): boolean {
  const takesNull = (def: Def): boolean => def.kind === 'model' && (def.class as Untyped).safeParse(null).success
  return reaches(start, (def) => def.kind === 'nullable' && withDelegates([def]).some(takesNull))
}
