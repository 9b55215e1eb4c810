import { isObject } from '../def/classify'
import { misdeclared } from '../issues/definition-error'

/** Throws unless a modifier or a builder was given a function. */
export function requireFunction<F>(given: F, what: string): F {
  if (typeof given !== 'function') throw misdeclared(`${what} takes a function.`)
  return given
}

const NO_OPTIONS: object = /* @__PURE__ */ Object.freeze({})

/** A def's own copy of the options that a builder was given. They are checked on first use, when the field is known. */
export function ownOptions<Options extends object>(options: Options | undefined): Options {
  if (options !== undefined && !isObject(options)) throw misdeclared('options must be an object.')
  return (options ? Object.freeze({ ...options }) : NO_OPTIONS) as Options
}
