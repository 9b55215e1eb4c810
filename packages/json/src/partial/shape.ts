/** A place for one value. */
export interface Holder {
  /** Puts a value there, in place of the last one. `undefined` leaves the place empty. */
  show(value: unknown): void
}

/** An object or array that is still open in the text. It holds its present part. */
export interface Frame extends Holder {
  /** Goes on to an object's next key. */
  key(key: string): void
  /** Goes on to the next value, and gives its shape. */
  next(): Shape
  /** The container has ended. */
  close?(): void
}

/** Starts the frame of an object or array, whose value goes to the holder. */
export type Open = (holder: Holder) => Frame

/** How a type's values are shown while they arrive. What it has no function for stays absent. */
export interface Shape {
  /** Shows a whole scalar, if it is valid. */
  readonly scalar?: ((holder: Holder, value: unknown, source: string | undefined) => void) | undefined
  /** Shows the start of a string. */
  readonly text?: ((holder: Holder, start: string) => void) | undefined
  readonly object?: Open | undefined
  readonly array?: Open | undefined
  /** Whether what the type's own parser makes of a scalar may not be shown, as with a secret. */
  readonly isOpaque?: boolean | undefined
}

/** The shape of what is never shown. */
export const HIDDEN: Shape = { isOpaque: true }

/** The frame of a container that is not shown. */
export const SKIPPED: Frame = { show() {}, key() {}, next: () => HIDDEN }
