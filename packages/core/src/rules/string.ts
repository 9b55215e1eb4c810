import { tagOf } from '../def/classify'
import type { Pattern, StringOptions } from '../def/options'
import { type Fault, fault } from '../errors/issue'
import { lostDigits } from './int'
import { checkLength } from './length'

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

/** Whether a pattern is the platform's own RegExp. */
export function isRegExp(pattern: unknown): pattern is RegExp {
  return tagOf(pattern) === '[object RegExp]'
}

/** A pattern that is ready to test with. It throws a `SyntaxError` for text that is no regular expression. */
export function compilePattern(pattern: string | Pattern): Pattern {
  if (typeof pattern !== 'string') {
    // With `g` or `y`, each test would start where the last one ended.
    return isRegExp(pattern) ? new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, '')) : pattern
  }
  try {
    return new RegExp(pattern, 'u')
  } catch {
    // Unicode mode refuses needless escapes, such as `\-`, that are common in patterns from elsewhere.
    return new RegExp(pattern)
  }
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
