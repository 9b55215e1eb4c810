// A config key or an option is only data, so it cannot bring the code that it needs. `use` does that.

import {
  COMPILER,
  DIAGNOSTICS,
  EXTRA,
  FROZEN,
  GUARDS,
  INSTANCES,
  PREPARE,
  SOURCE,
  UNIQUE,
  WRITING,
} from '../declare/features'
import { isPlain } from '../def/classify'
import { addParts } from '../engine/parts'

/** Code that `modelcast/mini` leaves out until `use` is given it. */
export interface Feature {
  /** Only for the compiler. */
  readonly '~feature': true
}

/**
 * Adds features to the whole program. Call it before the first parse.
 *
 * @example
 * use(frozen, extra)
 * class Point extends Model({ x: int() }, { frozen: true, extra: 'forbid' }) {}
 */
export function use(...features: Feature[]): void {
  if (!features.every(isPlain))
    throw new TypeError('use takes features that modelcast/mini exports, as in use(frozen).')
  addParts(...(features as object[]))
}

/** For the config key `frozen`. */
export const frozen: Feature = FROZEN as Feature

/** For the config key `validateAssignment`. */
export const validateAssignment: Feature = GUARDS as Feature

/** For `extra`, as a config key or an option of a parse. */
export const extra: Feature = EXTRA as Feature

/** For the config key `prepare`. */
export const prepare: Feature = PREPARE as Feature

/** For the config key `instances`, set to anything but `'keep'`. */
export const instances: Feature = INSTANCES as Feature

/** For the option `unique` of an array. */
export const unique: Feature = UNIQUE as Feature

/** For the option `source`, and for a model that is given `URLSearchParams` or `FormData`. */
export const source: Feature = SOURCE as Feature

/** Replaces closures by generated code, which is several times faster. It changes no result. */
export const compiler: Feature = COMPILER as Feature

/** For `JSON.stringify` of a model that holds extras, or has the config key `aliasGenerator`, `computed`, `encoders`, `json` or `validateOnDump`. */
export const writing: Feature = WRITING as Feature

/** Throws for a wrong declaration, and names near misses in messages. Node and development builds have it already. */
export const diagnostics: Feature = DIAGNOSTICS as Feature
