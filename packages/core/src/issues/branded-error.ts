import { BRAND, hasBrand } from '../def/symbols'

/** An error that `instanceof` recognises by its brand, whichever copy of core threw it. */
export abstract class BrandedError extends Error {
  /** @internal */
  abstract get [BRAND](): string

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options)
    Object.defineProperty(this, 'name', { value: (this as BrandedError)[BRAND], writable: true, configurable: true })
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is whichever subclass stands right of `instanceof`
    const { prototype } = this
    // A user's subclass has no brand of its own, and keeps the ordinary meaning.
    return Object.hasOwn(prototype, BRAND)
      ? hasBrand(value, prototype[BRAND])
      : Object.prototype.isPrototypeOf.call(prototype, value as object)
  }
}
