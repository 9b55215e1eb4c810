import { BRAND } from '../def/symbols'
import { BrandedError } from './branded-error'

/** A type or model is declared wrongly. It is a bug in the program, never in the input. */
export class DefinitionError extends BrandedError {
  /** @internal */
  get [BRAND](): string {
    return 'DefinitionError'
  }
}

/** A `DefinitionError` that is still to be given the model and field in which it arose. */
export function misdeclared(problem: string): DefinitionError {
  return Object.assign(new DefinitionError(problem), { unplaced: true })
}

/** Runs a step for a model or a field, and names that place in an error from `misdeclared`. */
export function within<T>(place: string, step: () => T): T {
  try {
    return step()
  } catch (error) {
    if (error instanceof DefinitionError && 'unplaced' in error) throw new DefinitionError(`${place}: ${error.message}`)
    throw error
  }
}
