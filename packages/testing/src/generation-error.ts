import { BRAND, BrandedError } from '@modelcast/core/kit'

/** No valid value can be made for some part of a type. The message names the part, and the override that it needs. */
export class GenerationError extends BrandedError {
  /** @internal */
  get [BRAND](): string {
    return 'GenerationError'
  }
}
