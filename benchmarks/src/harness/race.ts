/** Work to time. */
export interface Timed {
  /** One operation. It is given a counter, with which to take turns among several inputs. */
  run(turn: number): unknown
  /** Throws unless what `run(turn)` gave is right. It is called before the timing, and again after it. */
  check(result: unknown, turn: number): void
  /** How many items one operation handles, where the figure is to be for each item. */
  readonly items?: number
  /** How long to run before timing, for work that has much code to optimise. */
  readonly warmUpMs?: number
}

/** A figure that the contestant takes itself, such as memory, a size, or a program's running time. Less is better. */
export interface Measured {
  /** Throws unless the work gave the right result. */
  measure(): number | Promise<number>
}

/** Sets one contestant up, in a process of its own. It imports its library here, so that no other is loaded. */
export type Contestant = () => Timed | Measured | Promise<Timed | Measured>

/** Contestants that do the same work. Each file in `races/` has a list of them as its default export. */
export interface Race {
  /** What filters match, such as `order` or `load/array`. */
  readonly name: string
  /** The first is the subject. The ratio is its figure divided by the best of the others. */
  readonly contestants: Readonly<Record<string, Contestant>>
  /** Contestants that are shown, but left out of the ratio. */
  readonly shownOnly?: readonly string[]
  /** The most that the ratio should be. */
  readonly target?: number
  /** @default 'ns' */
  readonly unit?: string
  readonly nodeFlags?: readonly string[]
  /** The most rounds to run, for a race that is slow or has no noise. */
  readonly maxRounds?: number
}
