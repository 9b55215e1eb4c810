import { type Def, DefinitionError, type Issue } from '@modelcast/core'
import { parseInit } from '@modelcast/core/kit'
import { ABSTAINED } from './opaque'

// The compiler reports a value of the wrong type, and says it better.
const TYPE_ERRORS = /_type$|^(?:(?:int|float|bool)_parsing|missing|enum|literal_error|union_tag_\w+|is_instance_of)$/

/** The constraints that core finds broken when a constructor is given this value for this type. */
export function brokenBy(def: Def, value: unknown): readonly Issue[] {
  try {
    return parseInit(def, value).issues?.filter(({ code }) => !TYPE_ERRORS.test(code)) ?? []
  } catch (error) {
    if (error === ABSTAINED || error instanceof DefinitionError) return []
    throw error
  }
}
