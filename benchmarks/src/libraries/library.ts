import type { Shape } from '../workloads/shape'

/** One library's fastest documented way to do each job for a shape. A job that it cannot do is left out. */
export interface Library {
  /** Declares a type, and gives the function that parses a valid input. */
  parser(shape: Shape): (input: unknown) => unknown
  /** The same from JSON text, where the library has a way other than `JSON.parse` first. */
  reader?(shape: Shape): (text: string) => unknown
  /** Gives every message for an invalid input. */
  messages?(shape: Shape): (input: unknown) => string[]
  /** Writes what `parser` gave as JSON text. */
  writer?(shape: Shape): (value: never) => string
  /** A result as plain data with the wire's keys, for checking. */
  plain?(result: unknown): unknown
  /** Whether its results may keep unknown keys, keep dates as text, or lack defaults. */
  readonly isUntidy?: boolean
}

/** Declares each shape once, as a program does that uses a type in several places. */
export function once<T>(declare: (shape: Shape) => T): (shape: Shape) => T {
  const declared = new WeakMap<Shape, T>()
  return (shape) => {
    if (shape.kind !== 'object') return declare(shape)
    if (!declared.has(shape)) declared.set(shape, declare(shape))
    return declared.get(shape) as T
  }
}
