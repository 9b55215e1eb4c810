import { BRAND, COPY, hasBrand, INSPECT } from '../def/symbols'
import { fingerprintOf } from './fingerprint'
import { MASK } from './mask'

// `assert.deepStrictEqual` and test runners see no private field, and would find all secrets equal. They read this.
const FINGERPRINT = /* @__PURE__ */ Symbol('fingerprint')
const AS_FINGERPRINT: PropertyDescriptor = {
  enumerable: true,
  get(this: Secret<unknown>): number {
    return fingerprintOf(this.reveal())
  },
}

/**
 * A value that is masked wherever it is printed or written. Only `reveal()` gives it.
 *
 * @example
 * const token = new Secret('abc')
 * token.reveal() // 'abc'
 */
export class Secret<T = string> {
  readonly #value: T

  constructor(value: T) {
    this.#value = value
    Object.defineProperty(this, FINGERPRINT, AS_FINGERPRINT)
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
  [COPY](copy: (value: T) => T): Secret<T> {
    return new Secret(copy(this.#value))
  }

  /** @internal */
  [INSPECT](): string {
    return `Secret(${MASK})`
  }

  /** @internal */
  get [BRAND](): string | undefined {
    return #value in this ? 'Secret' : undefined
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(value, 'Secret')
  }
}
