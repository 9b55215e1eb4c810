import type { Def } from '../def/def'
import { INIT, type Mode, withSetting } from './mode'
import { modeOf, type ParseOptions } from './options'
import { parserFor } from './parser'
import { type ParseResult, runSafely } from './run'
import { newState } from './state'
import { tierFor } from './tiers'

/** A part of an input that was written in code. It is read as `new` reads it: by name, and with nothing decoded. */
export class FromCode {
  readonly value: unknown

  constructor(value: unknown) {
    this.value = value
  }
}

const takeFromCode: Mode['adapt'] = (def, { parse }) => ({
  parse: (input, state, depth) =>
    input instanceof FromCode ? parserFor(def, INIT).parse(input.value, state, depth) : parse(input, state, depth),
})

/** Parses an input in which any part may be a `FromCode`. */
export function parseMixed(def: Def, input: unknown, options: ParseOptions): ParseResult<unknown> {
  return runSafely(
    def,
    tierFor(def, withSetting(modeOf(options), 'adapt', takeFromCode)).parse,
    input,
    newState(options),
  )
}
