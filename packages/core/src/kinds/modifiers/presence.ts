import type { Def, DefaultDef, NullableDef, OptionalDef } from '../../def/def'
import { PARSER } from '../../def/symbols'
import { js } from '../../engine/code'
import { eitherGuard, guardAmong } from '../../engine/guard'
import type { Mode } from '../../engine/mode'
import { call, type Parse, type Parser, parserFor } from '../../engine/parser'
import { need } from '../../engine/parts'

/** The type, or absent. */
export function optional(inner: Def): OptionalDef {
  return { kind: 'optional', inner, [PARSER]: optionalParser }
}

/** The type, with a value for when it is absent. */
export function withDefault(inner: Def, value: unknown): DefaultDef {
  return { kind: 'default', inner, default: value, [PARSER]: optionalParser }
}

/** The type, or `null`. */
export function nullable(inner: Def): NullableDef {
  return { kind: 'nullable', inner, [PARSER]: nullableParser }
}

/** Undefined stays so, or becomes the default. A model deals with its absent fields itself. */
function optionalParser(def: OptionalDef | DefaultDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  const { parse } = inner
  const absent: Parse =
    def.kind === 'optional'
      ? () => undefined
      : mode.isRecheck
        ? parse
        : need('defaultSource')(def.inner, def.default, false, 'A type').fill
  return {
    parse: (input, state, depth) => (input === undefined ? absent(input, state, depth) : parse(input, state, depth)),
    guard: inner.guard,
    inline: (input) => js`(${input} === undefined ? ${absent}(undefined, state, next) : ${call(inner, input)})`,
  }
}

/** Null passes without meeting the inner type. */
function nullableParser(def: NullableDef, mode: Mode): Parser {
  const inner = parserFor(def.inner, mode)
  const { parse, guard } = inner
  return {
    parse: (input, state, depth) => (input === null ? null : parse(input, state, depth)),
    guard: guard && eitherGuard(guard, [guardAmong([null])]),
    inline: (input) => js`(${input} === null ? null : ${call(inner, input)})`,
  }
}
