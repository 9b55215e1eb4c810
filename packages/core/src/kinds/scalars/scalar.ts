import { NO_OPTIONS } from '../../declare/arguments'
import type { Guard } from '../../engine/guard'
import { type Mode, type Strictness, strictnessOf } from '../../engine/mode'
import type { Parse, Parser } from '../../engine/parser'
import { report, type State } from '../../engine/state'
import { Fault } from '../../issues/issue'
import { FOREIGN } from '../union/fit'

/** A scalar type's rules, ready for `scalarParser` to join up. */
export interface ScalarRules<T> {
  /** Converts an input to the type. */
  read(input: unknown, strictness: Strictness, state: State): T | Fault
  /** Holds a value to the type's constraints, and gives it back, perhaps tidied. */
  refine?: ((value: T) => T | Fault | undefined) | false
  /** How a union rates an input that needed no converting, if not as exact. */
  fit?(value: T, state: State): number
  /** How it rates one that was converted, if not as foreign. */
  conversion?(input: unknown, value: T): number
  guard?: Guard | false
}

export function scalarParser<T>(mode: Mode, rules: ScalarRules<T>): Parser {
  const { read, refine, fit, conversion, guard } = rules
  const strictness = strictnessOf(mode)
  const isRefined = refine && !mode.isUnchecked
  const isRated = fit && mode.inUnion
  const rateConversion = mode.inUnion ? conversion : undefined
  // Most values are strings with no constraint, which are spared the general way.
  const keepsStrings = guard !== false && guard?.isAnyString
  const parse: Parse = (input, state) => {
    if (keepsStrings && typeof input === 'string') return input
    const value = read(input, strictness, state)
    if (value !== input && value instanceof Fault) return report(state, value, input)
    if (value !== input) state.coercion |= rateConversion ? rateConversion(input, value as T) : FOREIGN
    else if (isRated) state.coercion |= fit(value as T, state)
    const refined = isRefined ? refine(value as T) : undefined
    return refined === undefined ? value : refined instanceof Fault ? report(state, refined, input) : refined
  }
  return { parse, guard: (!isRated && guard) || undefined, isScalar: true }
}

export function isConstrained(options: object): boolean {
  return options !== NO_OPTIONS
}
