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
    if (part instanceof HeldContainer)
      replayWhole(part, (part.isArray ? shape.array : shape.object)?.(frame) ?? SKIPPED)
    else shape.scalar?.(frame, part.value, part.source)
  }
}

function replayWhole(container: HeldContainer, frame: Frame): void {
  replay(container, frame)
  frame.close?.()
}

/** How a tagged union finds its member. */
export interface Choice {
  /** The keys that hold the tag. */
  readonly keys: ReadonlySet<string>
  /** The shape of the member for a tag, which is undefined if the object has none. */
  memberFor(tag: unknown): Shape
}

/** A member of a tagged union. Nothing of it shows until its tag has come, and then all that came before does too. */
export class TaggedFrame implements Frame {
  readonly #holder: Holder
  readonly #choice: Choice
  /** What holds the parts so far, and later the member's frame. */
  #frame: Frame = new HeldContainer(false)
  #key = ''

  constructor(holder: Holder, choice: Choice) {
    this.#holder = holder
    this.#choice = choice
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

  close(): void {
    this.#start(undefined)
    this.#frame.close?.()
  }

  /** Starts the member's frame, if this part is the tag. */
  resolve(key: string, part: Held): void {
    if (this.#choice.keys.has(key) && !(part instanceof HeldContainer)) this.#start(part.value)
  }

  #start(tag: unknown): void {
    const held = this.#frame
    if (!(held instanceof HeldContainer)) return
    this.#frame = this.#choice.memberFor(tag).object?.(this.#holder) ?? SKIPPED
    replay(held, this.#frame)
  }
}
