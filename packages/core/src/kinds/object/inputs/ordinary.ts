import type { Values } from '../../../def/def'
import { type Code, js } from '../../../engine/code'
import { emitHasPrototype } from '../../../engine/object-code'

/** Whether an input is an object whose prototype is this realm's `Object.prototype`. */
export function isOrdinary(input: unknown): input is Values {
  return typeof input === 'object' && input !== null && Object.getPrototypeOf(input) === Object.prototype
}

/** `isOrdinary` of the variable `input`, as code. `key` is one that the model reads. */
export function emitIsOrdinary(key: string, prototype: object = Object.prototype): Code {
  return emitHasPrototype(js`input`, prototype, key)
}
