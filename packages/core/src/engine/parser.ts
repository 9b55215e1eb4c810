import { NO_OPTIONS } from '../declare/arguments'
import type { Def } from '../def/def'
import { hasFields } from '../def/kinds'
import { memoize } from '../def/memoize'
import { notedBy } from '../def/notes'
import { PARSER } from '../def/symbols'
import { type Code, js } from './code'
import { emitGuard, type Guard } from './guard'
import { type Mode, textSourceOf } from './mode'
import { need } from './parts'
import { FAIL, locate, type State } from './state'

/** Gives the value for an input, or `FAIL` after reporting why. `depth` counts the containers around the input. */
export type Parse = (input: unknown, state: State, depth: number) => unknown

/** How one type is parsed in one mode. */
export interface Parser {
  readonly parse: Parse
  /** Spares most valid inputs the call of `parse`. */
  readonly guard?: Guard | undefined
  /** Whether it reads a scalar by the rules alone, with no callback and nothing inside. */
  readonly isScalar?: boolean | undefined
  /** An expression that does what calling `parse` does, with `state` and the depth `next` in scope. */
  readonly inline?: ((input: Code) => Code) | undefined
}

/** Builds the parser for one kind of def. */
export type ParserFactory<D extends Def> = (def: D, mode: Mode) => Parser

/** The parser for a type in a mode, built on first use. */
export const parserFor: (def: Def, mode: Mode) => Parser = /* @__PURE__ */ notedBy('parsers', (def, mode: Mode) =>
  mode.waiting === 'collect' ? need('collectingParser')(def, mode) : buildParser(def, mode),
)

/** A def's own parser, made to take what the mode's input has for that type. */
export function buildParser(def: Def, mode: Mode): Parser {
  const parser = ownParser(def, mode)
  return textSourceOf(mode) ? need('source').forTextSource(def, mode, parser) : (mode.adapt?.(def, parser) ?? parser)
}

/** The parser for a field. Its model keeps it, and a second place in a weak cache would cost more than building it. */
export function fieldParser(def: Def, mode: Mode): Parser {
  return hasFields(def) || def.kind === 'lazy' || mode.source || mode.adapt || mode.waiting === 'collect'
    ? parserFor(def, mode)
    : ownParser(def, mode)
}

// Most fields are scalars with no options, and all those of one kind can have the same parser.
const bareScalarsOf = /* @__PURE__ */ memoize((_: Mode) => new Map<unknown, Parser>())

function ownParser(def: Def, mode: Mode): Parser {
  const build = def[PARSER] as ParserFactory<Def>
  const bare = (def as { options?: object }).options === NO_OPTIONS ? bareScalarsOf(mode) : undefined
  const parser = bare?.get(build) ?? build(def, mode)
  if (parser.isScalar) bare?.set(build, parser)
  return parser
}

/**
 * A parser as generated code, where the mode allows it: `inner` reads the input, and the statements of `rest` go on with
 * its `value`.
 */
export function generateAfter(name: string, mode: Mode, inner: Parser, rest: () => Code): Parse | undefined {
  if (!mode.isCompiled) return undefined
  return need('compiler').compile(
    name,
    js`return function (input, state, depth) {
  const next = depth, value = ${guardedCall(inner, js`input`)};
  if (value === ${FAIL}) return ${FAIL};
  ${rest()}
}`,
  )
}

/** Code that parses a variable without trying the guard. */
export function call(parser: Parser, input: Code): Code {
  return parser.inline?.(input) ?? js`${parser.parse}(${input}, state, next)`
}

/** Code that parses a variable. */
export function guardedCall(parser: Parser, input: Code): Code {
  return parser.guard
    ? js`(${emitGuard(parser.guard, input)} ? ${input} : ${call(parser, input)})`
    : call(parser, input)
}

/** Code that runs `otherwise` unless a variable passes the parser's guard. */
export function unlessGuarded(parser: Parser, input: Code, otherwise: Code): Code {
  return parser.guard ? js`if (!${emitGuard(parser.guard, input)}) ${otherwise}` : otherwise
}

/** Code that sets a variable to the outcome of parsing a part. On failure it puts `key` before the part's issues. */
export function emitPart(variable: Code, outcome: Code, key: Code): Code {
  return js`if ((${variable} = ${outcome}) === ${FAIL} && (from = ${locate}(state, from, ${key})) < 0) return ${FAIL};`
}
