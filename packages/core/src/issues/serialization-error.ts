import type { Path } from '../def/context'
import { BRAND } from '../def/symbols'
import { BrandedError } from './branded-error'
import { shortPath } from './quote'

/** A value cannot be written: it is cyclic, or nothing gives it a JSON form. */
export class SerializationError extends BrandedError {
  /** Where the value is, by field name. */
  readonly path: Path

  constructor(problem: string, path: Readonly<Path>, options?: { cause?: unknown }) {
    const place = shortPath(path)
    super(place ? `${place}: ${problem}` : problem, options)
    this.path = [...path]
  }

  /** @internal */
  get [BRAND](): string {
    return 'SerializationError'
  }
}
