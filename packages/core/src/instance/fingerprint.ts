import { createHasher, identityOf } from './hash'
import { foldText } from './hash-words'
import { newRun, type ValueVisitor } from './value-visitor'

let hasher: ValueVisitor<number> | undefined

/** A number that is the same for values that look the same. Its seed is random, so it means nothing to another process. */
export function fingerprintOf(value: unknown): number {
  const seed = identityOf(fingerprintOf)
  // An object of an unknown class, such as a URL, goes by its text.
  hasher ??= createHasher(seed, (builtIn) => builtIn ?? ((opaque) => foldText(seed, String(opaque))))
  return hasher(undefined)(value, 0, 0, newRun())
}
