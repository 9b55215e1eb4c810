import {
  type Built,
  type Class,
  isObject,
  type ModelDef,
  mustBeSync,
  shared,
  trustedValues,
  type Values,
} from '@modelcast/core/kit'
import { optionsOf } from './options'

interface Override {
  readonly def: ModelDef
  readonly enabled: boolean
}

let running: Override[] | undefined

/** The calls of `withValidation` that are under way, the innermost last. */
function overrides(): Override[] {
  running ??= shared('validation-overrides', () => [])
  return running
}

/**
 * Runs a function with validation in `new` turned on or off, for a dataclass and its subclasses or for an adapter.
 * The function must be synchronous. `parse` always validates.
 *
 * @example
 * class Age extends Dataclass({ years: t.int({ min: 0 }) }, { positional: ['years'] }) {}
 * withValidation(Age, false, () => new Age(-1)).years // -1
 */
export function withValidation<Result>(
  type: Class & { readonly def: ModelDef },
  enabled: boolean,
  fn: () => Result extends PromiseLike<unknown> ? never : Result,
): Result {
  if (!type?.def?.style?.skipValidation) {
    throw new TypeError('withValidation takes a dataclass, or an adapter that adapt() returned.')
  }
  if (typeof enabled !== 'boolean') throw new TypeError('withValidation takes true or false after the class.')
  overrides().push({ def: type.def, enabled })
  try {
    return mustBeSync(fn())
  } finally {
    overrides().pop()
  }
}

function covers(outer: ModelDef, def: ModelDef): boolean {
  return outer === def || def.class.prototype instanceof outer.class
}

/** The values for a constructor that is not to validate, with the defaults filled in. */
export function skipValidation(def: ModelDef, init: unknown): Built | undefined {
  const override = overrides().findLast((candidate) => covers(candidate.def, def))
  const validates = override?.enabled ?? optionsOf(def).validateOnInit ?? true
  return validates || !isObject(init) ? undefined : trustedValues(def, init as Values)
}
