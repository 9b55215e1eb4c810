import type { Def, DefaultDef, Rule } from './def'
import { isWrapper } from './kinds'
import type { Alias, AnySelection } from './options'

/** What a type's modifiers say about a field of that type. Where two disagree, the later one wins. */
export interface Traits {
  /** What absence means: an issue, nothing, or the default. */
  presence: 'required' | 'optional' | 'default'
  default: DefaultDef | undefined
  /** Whether a parse gives a fallback for a value that is invalid or missing. */
  catches: boolean
  alias: Alias | undefined
  readonly: boolean
  /** Whether the whole field is left out of dumps, logs and issues. */
  excluded: boolean
}

/** Reads the modifiers of a type. */
export function traitsOf(def: Def): Traits {
  if (!isWrapper(def)) {
    return {
      presence: 'required',
      default: undefined,
      catches: false,
      alias: undefined,
      readonly: false,
      excluded: false,
    }
  }
  const traits = traitsOf(def.inner)
  if (def.kind === 'transform') {
    // The input decides whether it may be absent. What either side hides or protects stays so.
    const { alias, readonly, excluded, ...ofInput } = traitsOf(def.from)
    return {
      ...ofInput,
      alias: traits.alias ?? alias,
      readonly: readonly || traits.readonly,
      excluded: excluded || traits.excluded,
    }
  }
  if (def.kind === 'catch') traits.catches = true
  else if (def.kind === 'optional' || def.kind === 'default') {
    traits.presence = def.kind
    traits.default = def.kind === 'default' ? def : undefined
  } else if (def.kind === 'annotated') {
    traits.alias = def.alias ?? traits.alias
    traits.readonly ||= def.readonly === true
    traits.excluded ||= def.exclude === true
  }
  return traits
}

/** Whether a selection is a list of keys. */
export function isKeyList(selection: AnySelection): selection is readonly (string | number)[] {
  return Array.isArray(selection)
}

/** The field in which a rule's issue is reported, if it names one. */
export function fieldAt({ at }: Rule): string | undefined {
  return typeof at === 'string' ? at : at?.[0]
}

/** Whether a field can hold a value that nobody supplied: its default, or the fallback of a `.catch`. */
export function mayBeUnset({ default: given, catches }: Traits): boolean {
  return given !== undefined || catches
}
