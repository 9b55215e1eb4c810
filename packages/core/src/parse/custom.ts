import { isObject } from '../def/classify'
import type { DecodeContext } from '../def/context'
import type { CustomDef } from '../def/def'
import { Fault } from '../errors/issue'
import { attempt, fail, isRefusal } from '../errors/refusal'
import { reportRefusal } from './callbacks'
import { digitsOf } from './long-numbers'
import { FROM_JSON, IN_UNION, type Mode, RECHECK, STRICT, UNCHECKED } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
import { FOREIGN, keepsDigits, ROUNDED } from './ranks'
import { COERCED, conceal, FAIL, report, type State } from './state'

type Hook = (argument: unknown, ctx: DecodeContext) => unknown

/** A custom type takes anything but its own values through `from` and `decode`. Every value then meets `refine`. */
export function customParser(def: CustomDef, mode: Mode): Parser {
  const parseWire = parserFor(def.from, mode).parse
  const refine = mode & UNCHECKED ? undefined : def.refine
  const typeError = typeof def.typeError === 'string' ? { message: def.typeError } : def.typeError
  const wrongType = (): Fault =>
    new Fault(typeError?.code ?? 'value_error', typeError?.message ?? `Expected ${def.name ?? 'another type of value'}`)

  function run(hook: Hook, argument: unknown, input: unknown, state: State): unknown {
    const result = attempt(hook, argument, {
      context: state.options.context,
      fail,
      strict: Boolean(mode & STRICT),
      fromJson: Boolean(mode & FROM_JSON),
      digits: digitsOf(input, state),
      json: { ...def.json, ...state.options.json },
    })
    return isRefusal(result) ? reportRefusal(state, result, input, def, false) : result
  }

  const decode: Parse = (input, state, depth) => {
    if (mode & RECHECK) return report(state, wrongType(), input, def)
    const start = state.issues.length
    const wire = parseWire(input, state, depth)
    if (wire !== FAIL) {
      state.coercion |= COERCED
      return run(def.decode, wire, input, state)
    }
    const isOfAnotherType = state.issues.slice(start).every(({ path, fault }) => !path && fault.code.endsWith('_type'))
    if (!typeError || !isOfAnotherType) return def.mask ? conceal(state, start) : FAIL
    state.issues.length = start
    state.stop = undefined
    return report(state, wrongType(), input, def)
  }

  /** Whether a scalar is what the type writes for the value that it made of it. Only `encode` can tell. */
  function isOwnForm(input: unknown, value: unknown, state: State): boolean {
    const json = { ...def.json, ...state.options.json }
    const written = attempt(def.encode, value, { context: state.options.context, fail, json })
    const digits = digitsOf(input, state)
    return written === input || isObject(written) || (digits ? keepsDigits(written, digits) : false)
  }
  const isRated = mode & IN_UNION && !(mode & STRICT)

  return {
    parse(input, state, depth) {
      const { coercion } = state
      const isValue = def.is(input)
      const value = isValue ? input : decode(input, state, depth)
      const refined = value === FAIL || !refine ? value : run(refine, value, input, state)
      if (refined === FAIL) return FAIL
      if (isRated && !isValue && !isObject(input)) {
        // What `from` has rounded, `decode` may have read from the digits.
        state.coercion = isOwnForm(input, refined, state)
          ? coercion | (state.coercion & ~ROUNDED)
          : state.coercion | FOREIGN
      }
      // A recheck converts nothing.
      return mode & RECHECK ? value : refined
    },
  }
}
