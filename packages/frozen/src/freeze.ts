import type { Frozen } from '@modelcast/core'
import { type Cloning, clone, LOCK, tagOf } from '@modelcast/core/kit'
import { declaredIn, type ValueOptions } from './hash'

const FREEZING: Cloning = { freezes: true, lock }

/**
 * A deeply frozen copy, which equals the original and can be hashed. A model keeps its class.
 * An object of a class that modelcast does not know is shared, as it is.
 *
 * @example
 * const route = freeze({ stops: ['Oslo', 'Rome'] })
 * Object.isFrozen(route.stops) // true
 */
export function freeze<T>(value: T, options?: ValueOptions | number): Frozen<T> {
  // `values.map(freeze)` passes an index where the options go.
  return clone(declaredIn(options as ValueOptions), value, FREEZING) as Frozen<T>
}

/** The methods that change a value, if it is of a class that can be locked. Nothing can stop a write to an index. */
function mutatorsOf(value: object): string[] | undefined {
  switch (tagOf(value).slice('[object '.length, -1)) {
    case 'Date':
      return Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'))
    case 'Set':
    case 'HashSet':
      return ['add', 'delete', 'clear']
    case 'Map':
    case 'HashMap':
      return ['set', 'delete', 'clear', 'getOrInsert', 'getOrInsertComputed']
    case 'Uint8Array':
      return ['set', 'fill', 'copyWithin', 'reverse', 'sort']
    case 'URL':
      return []
    case 'URLSearchParams':
      return ['append', 'delete', 'set', 'sort']
    default:
      return undefined
  }
}

function refuseChange(): never {
  throw new TypeError('Cannot change a value that freeze() made. Change a copy of it.')
}

/** `Object.freeze` does not reach the contents of a Date, a URL or a collection, so what changes them is hidden. */
function lock(copy: object): void {
  const mutators = mutatorsOf(copy)
  if (!mutators || !Object.isExtensible(copy)) return
  for (const name of mutators) if (name in copy) Object.defineProperty(copy, name, { value: refuseChange })
  if (copy instanceof URL) lockUrl(copy)
  Object.defineProperty(copy, LOCK, { value: lock })
  Object.preventExtensions(copy)
}

/** A URL is changed through its setters, and through its `searchParams`. */
function lockUrl(url: URL): void {
  for (const [name, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(URL.prototype))) {
    if (get && set) Object.defineProperty(url, name, { get, set: refuseChange })
  }
  lock(url.searchParams)
}
