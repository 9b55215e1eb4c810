import { requireFunction } from '../../declare/arguments'
import { defOf } from '../../declare/def-of'
import type { Def, HasDef, TransformDef } from '../../def/def'
import { PARSER } from '../../def/symbols'
import { traitsOf } from '../../def/traits'
import { emitAttempt, hookRunner, resultOfHook } from '../../engine/callbacks'
import { type Code, js } from '../../engine/code'
import { emitGuard } from '../../engine/guard'
import { DEFAULT_MODE, type Mode, withSetting, withSettings } from '../../engine/mode'
import { generateAfter, type Parse, type Parser, parserFor } from '../../engine/parser'
import { runOrThrow } from '../../engine/run'
import { FAIL, newState } from '../../engine/state'
import { tierFor } from '../../engine/tiers'
import { concealingIf } from '../../issues/conceal'
import { isHidden } from '../../issues/redact'
import { mustBeSync } from '../../issues/refusal'
import { optional, withDefault } from '../modifiers/presence'

/** One type, then a function, then the type of its result. */
export function transform(from: Def, run: TransformDef['run'], result: HasDef): Def {
  return withAbsenceOf(from, transformDef(from, requireFunction(run, '.transform'), defOf(result)))
}

/** The def of a conversion, short of what absence means. */
export function transformDef(from: Def, run: TransformDef['run'], inner: Def): TransformDef {
  return Object.freeze({ kind: 'transform', from, run, inner, [PARSER]: transformParser })
}

/** An input that is optional makes the value optional too. One that has a default gives the value that default, converted. */
export function withAbsenceOf(from: Def, def: Def): Def {
  const { presence } = traitsOf(from)
  if (presence !== 'default') return presence === 'optional' ? optional(def) : def
  return withDefault(def, () =>
    runOrThrow(def, tierFor(def, withSetting(DEFAULT_MODE, 'waiting', 'skip')).parse, undefined, newState()),
  )
}

/** The call decides the direction. Code and a recheck give the value itself, so nothing is converted twice. */
function transformParser(def: TransformDef, mode: Mode): Parser {
  const parser = mode.isFromCode || mode.isRecheck ? parserFor(def.inner, mode) : converting(def, mode)
  return { parse: concealingIf(() => isHidden(def), parser.parse), guard: parser.guard }
}

function converting(def: TransformDef, mode: Mode): Parser {
  const from = parserFor(def.from, mode)
  const convert = hookRunner(def.run, def, mode)
  // The result is written in code, and says nothing of how well the input fits a union's member.
  const result = parserFor(
    def.inner,
    withSettings(mode, { isFromCode: true, byName: true, isFromJson: false, inUnion: false }),
  )

  const parseResult: Parse = (value, state, depth) => {
    const { coercion, numbers } = state
    state.numbers = undefined
    const parsed = value === FAIL ? FAIL : result.parse(value, state, depth)
    state.coercion = coercion
    state.numbers = numbers
    return parsed
  }
  const parse: Parse = (input, state, depth) => {
    const value = from.parse(input, state, depth)
    return value === FAIL ? FAIL : parseResult(convert(value, input, state, depth), state, depth)
  }
  // Only an object can be a refusal or a Promise.
  const emitConversion = (): Code => js`state.numbers?.forget(value);
  ${emitAttempt(def.run, js`value`, mode)}
  ${result.guard ? js`if (typeof outcome !== "object" && !state.scratch.reported && ${emitGuard(result.guard, js`outcome`)}) return outcome;` : js``}
  return ${parseResult}(${resultOfHook}(${mustBeSync}(outcome), input, state, ${def}), state, depth);`
  return { parse: generateAfter('transform', mode, from, emitConversion) ?? parse }
}
