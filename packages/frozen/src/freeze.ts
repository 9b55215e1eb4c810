import type { Frozen } from '@modelcast/core'
import { type Cloning, classify, clone, LOCK } from '@modelcast/core/kit'
import { declaredIn, type ValueOptions } from './hash'

const FREEZING: Cloning = { freezes: true, lock }

/**
 * A deeply frozen copy, which equals the original and can be hashed. A model keeps its class.
 * An object of a class that modelcast does not know is shared, as it is.
 */
export function freeze<T>(value: T, options?: ValueOptions | number): Frozen<T> {
  // `values.map(freeze)` passes an index where the options go.
  return clone(declaredIn(options as ValueOptions), value, FREEZING) as Frozen<T>
}

/** The methods that change a value. Nothing can stop a write to a byte array's index. */
function mutatorsOf(value: object): string[] {
  switch (classify(value)) {
    case 'date':
      return Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'))
    case 'set':
      return ['add', 'delete', 'clear']
    case 'map':
      return ['set', 'delete', 'clear', 'getOrInsert', 'getOrInsertComputed']
    default:
      return ['set', 'fill', 'copyWithin', 'reverse', 'sort']
  }
}

function refuseChange(): never {
  throw new TypeError('Cannot change a value that freeze() made. Change a copy of it.')
}

/** `Object.freeze` does not reach the contents of a Date, Set, Map or byte array, so their methods are hidden. */
function lock(copy: object): void {
  for (const name of mutatorsOf(copy)) if (name in copy) Object.defineProperty(copy, name, { value: refuseChange })
  Object.defineProperty(copy, LOCK, { value: lock })
  Object.preventExtensions(copy)
}
