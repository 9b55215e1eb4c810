import type { Listener } from './scanner'
import { type Frame, type Shape, SKIPPED } from './shape'

/** Keeps the value so far up to date with what a scanner finds. */
export class Builder implements Listener {
  value: unknown
  readonly #maxDepth: number
  readonly #outer: Frame[] = []
  #frame: Frame
  /** The shape of a string that has begun. */
  #string: Shape | undefined

  constructor(shape: Shape, maxDepth: number) {
    this.#maxDepth = maxDepth
    this.#frame = {
      key() {},
      next: () => shape,
      show: (value) => {
        this.value = value
      },
    }
  }

  open(isArray: boolean): void {
    const holder = this.#frame
    const shape = holder.next()
    const open = this.#outer.push(holder) > this.#maxDepth ? undefined : isArray ? shape.array : shape.object
    this.#frame = open?.(holder) ?? SKIPPED
  }

  close(): void {
    this.#frame.close?.()
    this.#frame = this.#outer.pop() as Frame
  }

  key(key: string): void {
    this.#frame.key(key)
  }

  scalar(value: unknown, source?: string): void {
    const shape = this.#string ?? this.#frame.next()
    this.#string = undefined
    shape.scalar?.(this.#frame, value, source)
  }

  text(start: string): void {
    this.#string ??= this.#frame.next()
    this.#string.text?.(this.#frame, start)
  }
}
