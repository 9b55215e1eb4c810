import type { Path } from '@modelcast/core'
import { BRAND, BrandedError, formatPath } from '@modelcast/core/kit'

/** A type has no schema in the target dialect, or a schema has no type. The message names the place and the way out. */
export class JsonSchemaError extends BrandedError {
  /** The keys that lead to the place, from the type that the message starts with. `'*'` is any item. */
  readonly path: Path
  /** For a schema that cannot be imported: the place in it, such as `#/properties/id/pattern`. */
  declare readonly pointer?: string

  constructor(root: string, path: Path, problem: string) {
    // Only the ends of a long path tell anything.
    const shown = path.length > 12 ? [...path.slice(0, 6), '…', ...path.slice(-6)] : path
    super(`${root}${formatPath(['_', ...shown]).slice(1)}: ${problem}`)
    this.path = path
  }

  /** @internal */
  get [BRAND](): string {
    return 'JsonSchemaError'
  }
}
