import { requireFunction } from '../../declare/arguments'
import type { AfterDef, BeforeDef, CheckAsyncDef, CheckDef, Def } from '../../def/def'
import { PARSER } from '../../def/symbols'
import { traitsOf } from '../../def/traits'
import { unwrap } from '../../def/traverse'
import {
  contextOf,
  emitAttempt,
  hasPassed,
  hookRunner,
  type Objection,
  objectionsOf,
  reportRefusal,
} from '../../engine/callbacks'
import { js } from '../../engine/code'
import type { Mode } from '../../engine/mode'
import { generateAfter, guardedCall, type Parser, parserFor } from '../../engine/parser'
import { parts } from '../../engine/parts'
import { FAIL, type State } from '../../engine/state'
import { attempt, mustBeSync } from '../../issues/refusal'
import type { CheckOptions } from '../../typing/type'

/** The type, with a condition on its value. */
export function check(inner: Def, test: CheckDef['test'], options: CheckOptions = {}): CheckDef {
  parts.diagnostics?.checkOptions(options, { code: 'string', message: 'string' })
  return { kind: 'check', inner, test: requireFunction(test, '.check'), ...options, [PARSER]: checkParser }
}

/** The type, with a hook on its input. */
export function before(inner: Def, run: BeforeDef['run']): BeforeDef {
  return { kind: 'before', inner, run: requireFunction(run, '.before'), [PARSER]: beforeParser }
}

/** The type, with a hook on its value. */
export function after(inner: Def, run: AfterDef['run']): AfterDef {
  return { kind: 'after', inner, run: requireFunction(run, '.after'), [PARSER]: afterParser }
}

/** Callbacks see only what was supplied: never an absent value, nor the default that takes its place. */
function whenSupplied(def: Def, inner: Parser, parser: Parser): Parser {
  const { presence, catches } = traitsOf(def)
  if (presence === 'required' && !catches) return parser
  return { parse: (input, state, depth) => (input === undefined ? inner : parser).parse(input, state, depth) }
}

/** To a required `t.unknown()`, undefined is a value like any other. */
function isUndefinedAbsent(def: Def): boolean {
  return traitsOf(def).presence !== 'required' || unwrap(def).kind !== 'unknown'
}

type Follower = (value: unknown, input: unknown, state: State, depth: number) => unknown

/** The inner type, and then a step on its value. */
export function followedBy(def: Def, inner: Parser, step: Follower): Parser {
  const follow: Follower = (value, input, state, depth) =>
    value === FAIL || (value === undefined && isUndefinedAbsent(def)) ? value : step(value, input, state, depth)
  return whenSupplied(def, inner, {
    parse: (input, state, depth) => follow(inner.parse(input, state, depth), input, state, depth),
    inline: (input) => js`${follow}(${guardedCall(inner, input)}, ${input}, state, next)`,
  })
}

/** Reports what a check has objected to. */
export function reportObjections(
  def: CheckDef | CheckAsyncDef,
  objections: Objection[],
  input: unknown,
  state: State,
): typeof FAIL {
  for (const objection of objections) reportRefusal(state, objection, input, def, objection.isWorded)
  return FAIL
}

/** A check sees the value once the inner type has taken it. */
function checkParser(def: CheckDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  if (mode.isUnchecked || mode.isFindingMember) return inner
  const report = (verdict: unknown, input: unknown, state: State): typeof FAIL =>
    reportObjections(def, objectionsOf(def, verdict, state), input, state)

  const generated = generateAfter(
    'check',
    mode,
    inner,
    () => js`if (value === undefined && ${isUndefinedAbsent}(${def})) return value;
  ${emitAttempt(def.test, js`value`, mode)}
  return ${hasPassed}(outcome, state) ? value : ${report}(${mustBeSync}(outcome), input, state);`,
  )
  if (generated) return whenSupplied(def, inner, { parse: generated })
  return followedBy(def, inner, (value, input, state, depth) => {
    const verdict = attempt(def.test, value, contextOf(state, depth, mode))
    return hasPassed(verdict, state) ? value : report(verdict, input, state)
  })
}

/** What `after` returns takes the place of the value, unchecked. */
function afterParser(def: AfterDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  return mode.isRecheck || mode.isUnchecked ? inner : followedBy(def, inner, hookRunner(def.run, def, mode))
}

/** What `before` returns takes the place of the input. */
function beforeParser(def: BeforeDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  if (mode.isRecheck || mode.isUnchecked) return inner
  const adjust = hookRunner(def.run, def, mode)
  return whenSupplied(def, inner, {
    parse(input, state, depth) {
      const adjusted = adjust(input, input, state, depth)
      return adjusted === FAIL ? FAIL : inner.parse(adjusted, state, depth)
    },
  })
}
