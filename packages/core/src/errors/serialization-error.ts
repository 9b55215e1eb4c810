import type { Path } from '../def/context'
import { BRAND } from '../def/symbols'
import { BrandedError } from './branded-error'
import { formatPath } from './quote'

/** A value cannot be written: it is cyclic, or nothing gives it a JSON form. */
export class SerializationError extends BrandedError {
  /** Where the value is, by field name. */
  readonly path: Path

  constructor(problem: string, path: Readonly<Path>, options?: { cause?: unknown }) {
    // The path into a cycle is hundreds of steps long, and its start says enough.
    const place = path.length > 12 ? `${formatPath(path.slice(0, 12))}…` : formatPath(path)
    super(place ? `${place}: ${problem}` : problem, options)
    this.path = [...path]
  }

  /** @internal */
  get [BRAND](): string {
    return 'SerializationError'
  }
}
