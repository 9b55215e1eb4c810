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
  return Object.defineProperty(new DefinitionError(problem), 'unplaced', { value: true })
}

let currentPlace: string | undefined

/** Runs a step for a model or a field, and names that place in an error from `misdeclared`. */
export function within<T>(place: string | undefined, step: () => T): T {
  const outer = currentPlace
  currentPlace = place
  try {
    return step()
  } catch (error) {
    const isUnplaced = error instanceof DefinitionError && 'unplaced' in error
    throw place && isUnplaced ? new DefinitionError(`${place}: ${error.message}`) : error
  } finally {
    currentPlace = outer
  }
}

/** Puts off a step until its result is first needed. Its errors still name the place that is being worked on now. */
export function deferred<T extends object>(step: () => T): () => T {
  const place = currentPlace
  let result: T | undefined
  return () => {
    result ??= within(place, step)
    return result
  }
}

/** The model or field that is being worked on now, if any. */
export function placeInHand(): string | undefined {
  return currentPlace
}
