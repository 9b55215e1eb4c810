import type {
  AfterDef,
  AnnotatedDef,
  BeforeDef,
  CheckDef,
  Def,
  DefaultDef,
  EncodeDef,
  NullableDef,
  OptionalDef,
} from '../../def/def'
import { traitsOf } from '../../def/traits'
import { unwrap } from '../../def/traverse'
import { reportRefusal, runHook, runTest } from '../../engine/callbacks'
import { js } from '../../engine/code'
import { forcing, type Mode } from '../../engine/mode'
import { call, guardedCall, type Parse, type Parser, parserFor } from '../../engine/parser'
import { FAIL, type State } from '../../engine/state'
import { concealing } from '../../issues/conceal'
import { isHidden } from '../../issues/redact'
import { defaultSource } from './defaults'

/** Undefined stays so, or becomes the default. A model deals with its absent fields itself. */
export function optionalParser(def: OptionalDef | DefaultDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  const { parse } = inner
  const absent: Parse =
    def.kind === 'optional'
      ? () => undefined
      : mode.isRecheck
        ? parse
        : defaultSource(def.inner, def.default, false, 'A type').fill
  return {
    parse: (input, state, depth) => (input === undefined ? absent(input, state, depth) : parse(input, state, depth)),
    guard: inner.guard,
    quick: inner.quick,
    inline: (input) => js`(${input} === undefined ? ${absent}(undefined, state, next) : ${call(inner, input)})`,
  }
}

/** Null passes without meeting the inner type. */
export function nullableParser(def: NullableDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  const { parse, guard, quick } = inner
  return {
    parse: (input, state, depth) => (input === null ? null : parse(input, state, depth)),
    guard: guard && ((input) => js`(${input} === null || ${guard(input)})`),
    quick: quick && ((input, depth) => (input === null ? null : quick(input, depth))),
    inline: (input) => js`(${input} === null ? null : ${call(inner, input)})`,
  }
}

/** Callbacks see only what was supplied: never an absent value, nor the default that takes its place. */
function whenSupplied(def: Def, inner: Parser, parser: Parser): Parser {
  if (traitsOf(def).presence === 'required') return parser
  return { parse: (input, state, depth) => (input === undefined ? inner : parser).parse(input, state, depth) }
}

function followedBy(def: Def, inner: Parser, step: (value: unknown, input: unknown, state: State) => unknown): Parser {
  // To a required `t.unknown()`, undefined is a value like any other.
  const isAbsent = (value: unknown): boolean =>
    value === undefined && (traitsOf(def).presence !== 'required' || unwrap(def).kind !== 'unknown')
  const follow: typeof step = (value, input, state) =>
    value === FAIL || isAbsent(value) ? value : step(value, input, state)
  return whenSupplied(def, inner, {
    parse: (input, state, depth) => follow(inner.parse(input, state, depth), input, state),
    inline: (input) => js`${follow}(${guardedCall(inner, input)}, ${input}, state)`,
  })
}

/** A check sees the value once the inner type has taken it. */
export function checkParser(def: CheckDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  if (mode.isUnchecked || mode.isFindingMember) return inner
  return followedBy(def, inner, (value, input, state) => {
    const refusal = runTest(def, value, state)
    return refusal ? reportRefusal(state, refusal, input, def, refusal.isWorded) : value
  })
}

/** What `after` returns takes the place of the value, unchecked. */
export function afterParser(def: AfterDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  if (mode.isRecheck || mode.isUnchecked) return inner
  return followedBy(def, inner, (value, input, state) => runHook(def.run, value, input, def, state))
}

/** What `before` returns takes the place of the input. */
export function beforeParser(def: BeforeDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  if (mode.isRecheck || mode.isUnchecked) return inner
  return whenSupplied(def, inner, {
    parse(input, state, depth) {
      const adjusted = runHook(def.run, input, input, def, state)
      return adjusted === FAIL ? FAIL : inner.parse(adjusted, state, depth)
    },
  })
}

/** Of the annotations, only `strict` and those that hide a value matter to a parse. */
export function annotatedParser(def: AnnotatedDef | EncodeDef, mode: Mode): Parser {
  const inner = parserFor(
    def.inner,
    def.kind === 'annotated' && def.strict && mode.forced !== 'lax' ? forcing(mode, 'strict') : mode,
  )
  return isHidden(def) ? { parse: concealing(inner.parse), guard: inner.guard } : inner
}
