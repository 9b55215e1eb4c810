import { BRAND, hasBrand, INSPECT } from '../def/symbols'

/** What is written in place of a secret. */
export const MASK = '**********'

/** A value that is masked wherever it is printed or written. Only `reveal()` gives it. */
export class Secret<T = string> {
  readonly #value: T

  constructor(value: T) {
    this.#value = value
  }

  /** The value itself. */
  reveal(): T {
    return this.#value
  }

  /** The mask. */
  toString(): string {
    return MASK
  }

  /** The mask. */
  toJSON(): string {
    return MASK
  }

  /**
   * Vue wraps no object that has a tag in a proxy, through which `#value` could not be read.
   * @internal
   */
  get [Symbol.toStringTag](): string {
    return 'Secret'
  }

  /** @internal */
  [INSPECT](): string {
    return `Secret(${MASK})`
  }

  /** @internal */
  get [BRAND](): string {
    return 'Secret'
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, 'Secret')
  }
}
