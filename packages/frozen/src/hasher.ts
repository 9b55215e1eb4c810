import { equalTo } from '@modelcast/core'
import {
  createHasher,
  descend,
  type HashPolicy,
  type HashStep,
  hashCode,
  isSubclassed,
  LOCK,
  newRun,
  type TypedValue,
  type ValueVisitor,
} from '@modelcast/core/kit'
import { Unhashable } from './unhashable'

/** Gives the step that hashes the values of a type. It throws an `Unhashable` for one that cannot be a key. */
export type Hasher = ValueVisitor<number>

/** A step's argument: whether its value is a part of one that has been found to be frozen. */
export const INSIDE = 0
const OUTERMOST = 1

/** Makes a hasher. `saltOf` tells apart the classes whose instances would otherwise hash alike. */
export function hasherFor(seed: number, saltOf: (typed: TypedValue) => number): Hasher {
  const policy =
    (checksMutability: boolean): HashPolicy =>
    (builtIn, typed) => {
      if (checksMutability && typed.sort === 'custom') return trusting(typed.def)
      const salt = saltOf(typed)
      const isFixed = checksMutability ? fixednessTest(typed) : undefined
      return (value, place, depth, run) => {
        try {
          if (value[hashCode]) {
            const code = value[hashCode]()
            const isHash = typeof code === 'number' && code >>> 0 === code
            return isHash ? code | 0 : trusting(undefined)(code, INSIDE, descend(depth), run)
          }
          if (value[equalTo]) throw new Unhashable('own-equality')
          if (!builtIn) throw new Unhashable('opaque')
          if (isFixed && !isFixed(value, place)) throw new Unhashable('mutable')
          return builtIn(value, INSIDE, depth, run) ^ salt
        } catch (error) {
          if (error instanceof Unhashable) error.trail.unshift({ value, typed })
          throw error
        }
      }
    }
  // What a `key` or a `hashCode` returns is made for the purpose, so it need not be frozen.
  const trusting = createHasher(seed, policy(false))
  return createHasher(seed, policy(true))
}

/** Hashes a whole value. One that cannot be a key is a `TypeError`. */
export function hashOutermost(step: HashStep, value: unknown): number {
  try {
    return step(value, OUTERMOST, 0, newRun())
  } catch (error) {
    throw error instanceof Unhashable ? error.explain() : error
  }
}

/** JavaScript cannot freeze a Date, Set, Map or byte array. One inside a frozen value is taken to be its own copy. */
const isOwnCopy = (value: object, place: number): boolean => place === INSIDE || LOCK in value

/** How to tell that a value of one sort will not change, unless that goes without saying. */
function fixednessTest({ sort, def }: TypedValue): ((value: object, place: number) => boolean) | undefined {
  switch (sort) {
    case 'model':
      // The original of an adapted class still builds instances that are not frozen.
      return def.config.frozen && !def.style.create ? undefined : Object.isFrozen
    case 'array':
    case 'plain':
      return Object.isFrozen
    case 'secret':
      return undefined
    case 'set':
    case 'map':
      return (value, place) => isOwnCopy(value, place) && !isSubclassed(value)
    default:
      return isOwnCopy
  }
}
