import { isObject, isPlain } from '../def/classify'
import { misdeclared } from '../issues/definition-error'
import { quote } from '../issues/quote'

/** Throws unless a modifier or a builder was given a function. */
export function requireFunction<F>(given: F, what: string): F {
  if (typeof given !== 'function') throw misdeclared(`${what} takes a function.`)
  return given
}

/** The options of every def that was given none. */
export const NO_OPTIONS: object = /* @__PURE__ */ Object.freeze({})

/** A def's own copy of the options that a builder was given. They are checked on first use, when the field is known. */
export function ownOptions<Options extends object>(options: Options | undefined): Options {
  if (options !== undefined && !isObject(options)) throw misdeclared('options must be an object.')
  return (options ? Object.freeze({ ...options }) : NO_OPTIONS) as Options
}

/** Throws if a builder that has no options was given some. Other arguments pass, as `types.map(t.json)` adds an index. */
export function refuseOptions(builder: string, given: unknown): void {
  const [name] = isPlain(given) ? Object.keys(given) : []
  if (name !== undefined) throw misdeclared(`there is no option ${quote(name)}. ${builder} takes none.`)
}
