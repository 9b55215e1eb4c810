import { type Frame, type Holder, type Shape, SKIPPED } from './shape'

/** A value that came before the tag of its union, and waits to be shown. */
type Held = HeldContainer | { readonly value: unknown; readonly source: string | undefined }

const HELD: Shape = {
  scalar: (holder, value, source) => holder.show({ value, source }),
  object: (holder) => hold(holder, false),
  array: (holder) => hold(holder, true),
}

class HeldContainer implements Frame {
  readonly isArray: boolean
  readonly parts: [key: string, part: Held][] = []
  #key = ''

  constructor(isArray: boolean) {
    this.isArray = isArray
  }

  key(key: string): void {
    this.#key = key
  }

  next(): Shape {
    return HELD
  }

  show(part: unknown): void {
    if (part) this.parts.push([this.#key, part as Held])
  }
}

function hold(holder: Holder, isArray: boolean): Frame {
  const container = new HeldContainer(isArray)
  holder.show(container)
  return container
}

function replay({ isArray, parts }: HeldContainer, frame: Frame): void {
  if (frame === SKIPPED) return
  // With its tag known at once, a union inside holds nothing a second time.
  if (frame instanceof TaggedFrame) for (const [key, part] of parts) frame.resolve(key, part)
  for (const [key, part] of parts) {
    if (!isArray) frame.key(key)
    const shape = frame.next()
    if (part instanceof HeldContainer) replay(part, (part.isArray ? shape.array : shape.object)?.(frame) ?? SKIPPED)
    else shape.scalar?.(frame, part.value, part.source)
  }
}

/** The shape of the member that a key and its value choose. Undefined for a key that holds no tag. */
export type Choose = (key: string, tag: unknown) => Shape | undefined

/** A member of a tagged union. Nothing of it shows until its tag has come, and then all that came before does too. */
export class TaggedFrame implements Frame {
  readonly #holder: Holder
  readonly #choose: Choose
  /** What holds the parts so far, and later the member's frame. */
  #frame: Frame = new HeldContainer(false)
  #key = ''

  constructor(holder: Holder, choose: Choose) {
    this.#holder = holder
    this.#choose = choose
  }

  key(key: string): void {
    this.#key = key
    this.#frame.key(key)
  }

  next(): Shape {
    return this.#frame.next()
  }

  show(value: unknown): void {
    const frame = this.#frame
    frame.show(value)
    if (value && frame instanceof HeldContainer) this.resolve(this.#key, value as Held)
  }

  /** Starts the member's frame, if this part is the tag. */
  resolve(key: string, part: Held): void {
    const held = this.#frame
    if (!(held instanceof HeldContainer) || part instanceof HeldContainer) return
    const member = this.#choose(key, part.value)
    if (!member) return
    this.#frame = member.object?.(this.#holder) ?? SKIPPED
    replay(held, this.#frame)
  }
}
