import type { DecodeContext } from '../def/context'
import type { CustomDef } from '../def/def'
import { Fault } from '../errors/issue'
import { attempt, fail, isRefusal } from '../errors/refusal'
import { reportRefusal } from './callbacks'
import { FROM_JSON, type Mode, RECHECK, STRICT } from './mode'
import { type Parser, parserFor } from './parser'
import { COERCED, conceal, FAIL, report, type State } from './state'

/** A custom type takes its own values as they are, and anything else through `from` and `decode`. */
export function customParser(def: CustomDef, mode: Mode): Parser {
  const parseWire = parserFor(def.from, mode).parse
  const typeError = typeof def.typeError === 'string' ? { message: def.typeError } : def.typeError
  const wrongType = (): Fault =>
    new Fault(typeError?.code ?? 'value_error', typeError?.message ?? `Expected ${def.name ?? 'another type of value'}`)

  function contextFor(input: unknown, { options, numbers }: State): DecodeContext {
    return {
      context: options.context,
      fail,
      strict: Boolean(mode & STRICT),
      fromJson: Boolean(mode & FROM_JSON),
      digits: typeof input === 'number' ? numbers?.digitsOf(input) : undefined,
      json: { ...def.json, ...options.json },
    }
  }

  return {
    parse(input, state, depth) {
      if (def.is(input)) return input
      if (mode & RECHECK) return report(state, wrongType(), input, def)
      const start = state.issues.length
      const wire = parseWire(input, state, depth)
      if (wire !== FAIL) {
        state.coercion |= COERCED
        const value = attempt(def.decode, wire, contextFor(input, state))
        return isRefusal(value) ? reportRefusal(state, value, input, def, false) : value
      }
      const isOfAnotherType = state.issues
        .slice(start)
        .every(({ path, fault }) => !path && fault.code.endsWith('_type'))
      if (!typeError || !isOfAnotherType) return def.mask ? conceal(state, start) : FAIL
      state.issues.length = start
      state.stop = undefined
      return report(state, wrongType(), input, def)
    },
  }
}
