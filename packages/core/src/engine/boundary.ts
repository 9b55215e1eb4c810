// At the edge of a program an instance is not taken on trust: a form may have edited it, or a handler changed it.

import type { ParseOptions } from './options'

/**
 * An option that only core passes. It says which instances have their current values checked, as `validate` does.
 * - `unconfigured`: those of a model that has no `instances` setting.
 * - `all`: every one, and each is kept as it is.
 */
export const RECHECKS: unique symbol = Symbol.for('modelcast.rechecks')

/** `ParseOptions`, as a parse at a boundary has them. */
export interface BoundaryOptions extends ParseOptions {
  readonly [RECHECKS]?: 'unconfigured' | 'all' | undefined
}

/** The options of `~standard.validate`. */
export function standardOptions(libraryOptions: object | undefined): BoundaryOptions {
  return { [RECHECKS]: 'unconfigured', ...libraryOptions }
}
