import { type Def, DefinitionError, type Issue, RootModel, type Type, ValidationError } from '@modelcast/core'
import { memoize, typeFor } from '@modelcast/core/kit'
import { ABSTAINED } from './opaque'

// The compiler reports a value of the wrong type, and says it better.
const TYPE_ERRORS = /_type$|^(?:(?:int|float|bool)_parsing|missing|enum|literal_error|union_tag_\w+|is_instance_of)$/

// A root model's constructor reads its argument as any constructor reads a field.
const wrapperOf = memoize((def: Def) => RootModel(typeFor<Type>(def)))

/** The constraints that core finds broken when a constructor is given this value for this type. */
export function brokenBy(def: Def, value: unknown): readonly Issue[] {
  try {
    ;new (wrapperOf(def))(value)
    return []
  } catch (error) {
    if (error instanceof ValidationError) return error.issues.filter(({ code }) => !TYPE_ERRORS.test(code))
    if (error === ABSTAINED || error instanceof DefinitionError) return []
    throw error
  }
}
