import { isObject } from '../../def/classify'
import type { Def } from '../../def/def'
import { memoize } from '../../def/memoize'
import { unwrap } from '../../def/traverse'
import { INIT, withSetting } from '../../engine/mode'
import { type Parse, parserFor } from '../../engine/parser'
import { run, runOrThrow } from '../../engine/run'
import { type Draft, FAIL, newState } from '../../engine/state'
import { uncollected } from '../../engine/waiting/collector'
import { clone } from '../../instance/clone'
import { DefinitionError } from '../../issues/definition-error'
import { mustBeSync } from '../../issues/refusal'
import type { Field } from '../object/fields'

/** Where the default of a type comes from. */
export interface DefaultSource {
  /** Gives a value that nothing else holds. It ignores its input. */
  readonly fill: Parse
  /** What a value from `fill` is later compared with, to see whether it has been changed. */
  baseline(value: unknown): unknown
  /** The default, if it is the same primitive every time. */
  readonly constant?: { readonly value: unknown }
}

// For these kinds, a primitive as the constructor takes it is the value itself.
const PLAIN_KINDS = ['string', 'int', 'number', 'boolean', 'literal', 'enum', 'unknown']

/**
 * A default is written as the constructor would take it, so it is converted: an init object to its model, text to a
 * Secret. The field's constraints and checks apply to it only under `validates`.
 */
export function defaultSource(
  def: Def,
  given: unknown,
  validates: boolean,
  place: string,
  collects = false,
): DefaultSource {
  const isPlainKind = PLAIN_KINDS.includes(unwrap(def).kind)
  const needsNoParse = (value: unknown): boolean =>
    value === undefined || (!validates && (value === null || (isPlainKind && !isObject(value))))
  if (typeof given !== 'function' && needsNoParse(given)) {
    return { fill: () => given, baseline: () => given, constant: { value: given } }
  }

  const convert: Parse = (value, state, depth) => {
    if (needsNoParse(value)) return value
    const { coercion, supplied } = state
    const start = state.issues.length
    const result =
      validates && collects
        ? parserFor(def, withSetting(INIT, 'waiting', 'collect')).parse(value, state, depth)
        : uncollected(parserFor(def, withSetting(INIT, 'isUnchecked', !validates)).parse)(value, state, depth)
    // A default says nothing about how well an input fits a union's member.
    state.coercion = coercion
    state.supplied = supplied
    if (result !== FAIL || validates || state.stop === 'too-deep') return result
    throw wrongDefault(place, `is not of this type. ${(state.issues[start] as Draft).fault.message}`)
  }

  if (typeof given === 'function' || validates) {
    return {
      fill: (_, state, depth) =>
        convert(typeof given === 'function' ? mustBeSync(given()) : clone(def, given), state, depth),
      baseline: (value) => clone(def, value),
    }
  }
  const isEmptyList = unwrap(def).kind === 'array' && Array.isArray(given) && given.length === 0
  let pristine: unknown
  let isConverting = false
  function convertOnce(): unknown {
    // A recursive model's default of `{}` needs that same default for its own field.
    const wasConverting = isConverting
    isConverting = true
    try {
      const value = wasConverting
        ? FAIL
        : run((input, state) => clone(def, convert(input, state, 0)), given, newState())
      if (value === FAIL)
        throw wrongDefault(place, 'holds itself. End it with null, an empty array or an optional field')
      return value
    } finally {
      isConverting = wasConverting
    }
  }
  return {
    fill() {
      pristine ??= convertOnce()
      // An empty array is the commonest default by far, and needs no general copy.
      return isEmptyList ? [] : clone(def, pristine)
    },
    baseline: () => pristine,
  }
}

function wrongDefault(place: string, problem: string): DefinitionError {
  return new DefinitionError(`${place}: the default ${problem}.`)
}

const sourceOf = /* @__PURE__ */ memoize((field: Field) =>
  defaultSource(field.def, field.default?.default, false, field.name),
)

/** A fresh value of a field's default, unchecked. A factory is called. */
export function defaultValue(field: Field): unknown {
  return runOrThrow(undefined, sourceOf(field).fill, undefined, newState())
}
