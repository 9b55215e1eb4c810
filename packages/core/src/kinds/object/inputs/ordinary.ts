import type { Values } from '../../../def/def'
import { type Code, js } from '../../../engine/code'
import { emitHasPrototype } from '../../../engine/object-code'

/**
 * Whether an input is an object whose prototype is this realm's `Object.prototype`. Asking for any `key` first tells the
 * optimiser the object's shape, and with it the prototype. Unlike reading a property, that runs no getter.
 */
export function isOrdinary(input: unknown, key: string): input is Values {
  if (typeof input !== 'object' || input === null) return false
  void (key in input)
  return Object.getPrototypeOf(input) === Object.prototype
}

/** `isOrdinary` of the variable `input`, as code. */
export function emitIsOrdinary(key: string, prototype: object = Object.prototype): Code {
  return emitHasPrototype(js`input`, prototype, key)
}
