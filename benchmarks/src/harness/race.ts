/** Work to time. */
export interface Timed {
  /** One operation. It is given a counter, with which to take turns among several inputs. */
  run(turn: number): unknown
  /** Throws unless what `run(turn)` gave is right. It is called after each batch. */
  check(result: unknown, turn: number): void
  /** Whether `run` gives a promise, which is awaited before the next operation starts. */
  readonly isAsync?: boolean
  /** How many items one operation handles, where the figure is to be for each item. */
  readonly items?: number
  /** How long to run before timing, for work that has much code to optimise. */
  readonly warmUpMs?: number
  /** How long a batch should take, for work whose garbage is collected seldom. */
  readonly batchMs?: number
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
  /** Contestants that run in the first round to be shown, but are left out of the ratio. */
  readonly shownOnly?: readonly string[]
  /** Contestants that only check their input, and build no value. They count, and the best of the rest is shown too. */
  readonly inPlace?: readonly string[]
  /** The most that the ratio should be. */
  readonly target?: number
  /** The unit of `Measured` contestants. A race without one has `Timed` contestants, in nanoseconds. */
  readonly unit?: string
  /** How many figures a `Measured` contestant gives in one process. The default is 1. */
  readonly samples?: number
  readonly nodeFlags?: readonly string[]
  /** The most rounds to run, for a race that is slow or has no noise. */
  readonly maxRounds?: number
  /** Whether it runs only when it is named, as it takes minutes or a large download. */
  readonly isOnRequest?: boolean
}

/** Of all the races' names, the one that is asked for, or else those in the group of that name. */
export function select(name: string, all: readonly string[]): string[] {
  return all.includes(name) ? [name] : all.filter((race) => race.startsWith(`${name}/`))
}
