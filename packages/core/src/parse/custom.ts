import type { DecodeContext } from '../def/context'
import type { CustomDef } from '../def/def'
import { Fault } from '../errors/issue'
import { attempt, fail, isRefusal } from '../errors/refusal'
import { reportRefusal } from './callbacks'
import { digitsOf } from './long-numbers'
import { FROM_JSON, type Mode, RECHECK, STRICT, UNCHECKED } from './mode'
import { type Parse, type Parser, parserFor } from './parser'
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

  return {
    parse(input, state, depth) {
      const value = def.is(input) ? input : decode(input, state, depth)
      if (value === FAIL || !refine) return value
      const refined = run(refine, value, input, state)
      // A recheck converts nothing.
      return mode & RECHECK && refined !== FAIL ? value : refined
    },
  }
}
