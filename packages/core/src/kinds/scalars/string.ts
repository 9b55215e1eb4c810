import { ownOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import type { Def, StringDef } from '../../def/def'
import type { Pattern, StringOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import { type Guard, guardFor } from '../../engine/guard'
import { digitsOf } from '../../engine/long-numbers'
import type { Mode } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { type Fault, fault } from '../../issues/issue'
import type { Scalar } from '../../typing/kinds'
import { lostDigits } from './int'
import { checkLength } from './length'
import { compilePattern, isRegExp } from './pattern'
import { isConstrained, scalarParser } from './scalar'

/** A string is only ever a string, unless the model asks for numbers to be written out. `digits` is as for a bigint. */
export function readString(input: unknown, coercesNumbers: boolean, digits?: string): string | Fault {
  if (typeof input === 'string') return input
  if (coercesNumbers && (digits !== undefined || (Number.isInteger(input) && !Number.isSafeInteger(input))))
    return digits || lostDigits()
  if (coercesNumbers && (Number.isFinite(input) || typeof input === 'bigint')) return String(input)
  return fault('string_type', 'Expected a string')
}

/** The length of a text in code points, so that an emoji counts once. */
export function codePointLength(text: string): number {
  let length = text.length
  for (let index = 1; index < text.length; index++) {
    if ((text.charCodeAt(index) & 0xfc00) === 0xdc00 && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800) length--
  }
  return length
}

/** Holds a string to its lengths, then to its pattern, which so never sees an overlong text. */
export function checkString(text: string, options: StringOptions, pattern: Pattern | undefined): Fault | undefined {
  const { minLength = 0, maxLength = Infinity } = options
  // A code point is one or two units, so most lengths are settled without counting.
  const surelyFits = text.length <= maxLength && text.length >= 2 * minLength - 1
  const wrongLength = surelyFits
    ? undefined
    : checkLength(text.length > 2 * maxLength ? Infinity : codePointLength(text), options, 'character')
  if (wrongLength || !pattern || pattern.test(text)) return wrongLength
  const { source } = pattern
  return fault('string_pattern_mismatch', `Expected text that matches ${source}`, { pattern: source })
}

/** Applies the `case` option. */
export function changeCase(text: string, options: StringOptions): string {
  if (options.case === undefined) return text
  return options.case === 'lower' ? text.toLowerCase() : text.toUpperCase()
}

function stringParser({ options, coercesNumbers = false }: StringDef, mode: Mode): Parser {
  const pattern = options.pattern === undefined ? undefined : compilePattern(options.pattern)
  const tidies = (options.trim || options.case) && !mode.isRecheck
  const takesNumbers = coercesNumbers && !mode.isStrict
  const tidy = (given: string): string | Fault => {
    const text = options.trim ? given.trim() : given
    return checkString(text, options, pattern) ?? changeCase(text, options)
  }
  return scalarParser(mode, {
    read: takesNumbers
      ? (input, _, state) => readString(input, true, digitsOf(input, state))
      : (input) => readString(input, false),
    refine: tidies ? tidy : isConstrained(options) && ((text) => checkString(text, options, pattern)),
    // Another engine's `test` is a callback, which a failed guard would run twice.
    guard: !tidies && (!pattern || isRegExp(pattern)) && stringGuard(options, pattern),
  })
}

function stringGuard({ minLength = 0, maxLength }: StringOptions, pattern: Pattern | undefined): Guard {
  const tests = pattern ? [pattern] : []
  if (minLength > 1)
    tests.unshift({ test: (text) => text.length >= 2 * minLength || codePointLength(text) >= minLength } as Pattern)
  return guardFor('string', {
    min: minLength || undefined,
    max: maxLength,
    tests: tests.length > 0 ? tests : undefined,
  })
}

/** The def of `t.string`. */
export function stringDef(options?: StringOptions): Def {
  return { kind: 'string', options: ownOptions(options), [PARSER]: stringParser }
}

/**
 * A string. Lengths count code points.
 *
 * @example
 * t.string({ trim: true, minLength: 1, pattern: /^[a-z]+$/ })
 */
export function string(options?: StringOptions): Scalar<string> {
  return typeFor(stringDef(options))
}
