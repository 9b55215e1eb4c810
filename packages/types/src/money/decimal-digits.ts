import type { Context } from '@modelcast/core'
import { count, MAX_DIGITS, tooManyDigits } from '@modelcast/core/kit'
import { refuse } from '../builders'
import type { Decimal } from './decimal-class'

/** How many digits a decimal may have, as in SQL's `NUMERIC(maxDigits, decimalPlaces)`. */
export interface DigitOptions {
  /** Digits in all. Zeros at the start of the whole part and at the end of the fraction do not count. */
  readonly maxDigits?: number | undefined
  /** Digits after the point. JSON is written with exactly this many. */
  readonly decimalPlaces?: number | undefined
}

/** Holds a decimal to its number of digits, in pydantic's order. */
export function holdDigits(value: Decimal, { maxDigits, decimalPlaces }: DigitOptions, ctx: Context): void {
  const places = value.decimalPlaces()
  const whole = value.isZero() ? 0 : Math.max(value.e + 1, 0)
  // What is accepted must be readable again once it is written out in full.
  if (Math.max(whole, 1) + Math.max(places, decimalPlaces ?? 0) > MAX_DIGITS) refuse(ctx, tooManyDigits())
  if (maxDigits !== undefined && whole + places > maxDigits) {
    ctx.fail(`Expected at most ${count(maxDigits, 'digit')}`, { code: 'decimal_max_digits', params: { maxDigits } })
  }
  if (decimalPlaces === undefined) return
  if (places > decimalPlaces) {
    const message = `Expected at most ${count(decimalPlaces, 'decimal place')}`
    ctx.fail(message, { code: 'decimal_max_places', params: { decimalPlaces } })
  }
  if (maxDigits !== undefined && whole > maxDigits - decimalPlaces) {
    const wholeDigits = maxDigits - decimalPlaces
    const message = `Expected at most ${count(wholeDigits, 'digit')} before the point`
    ctx.fail(message, { code: 'decimal_whole_digits', params: { wholeDigits } })
  }
}

/** A decimal's text in strict JSON: a JSON number in quotes. */
const NUMBER_TEXT = /^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?$/

/** Whether strict JSON takes a text. Where digits are limited it takes no exponent, as no pattern could count through one. */
export function isJsonForm(text: string, { maxDigits, decimalPlaces }: DigitOptions): boolean {
  return NUMBER_TEXT.test(text) && ((maxDigits ?? decimalPlaces) === undefined || !/e/i.test(text))
}

/** The pattern of the texts that strict JSON takes under these limits. */
export function digitsPattern({ maxDigits, decimalPlaces }: DigitOptions): string {
  if (decimalPlaces !== undefined) {
    return `^-?${wholePart(maxDigits === undefined ? undefined : maxDigits - decimalPlaces)}${fraction(decimalPlaces)}$`
  }
  if (maxDigits === undefined) return NUMBER_TEXT.source
  // One form for each length of the whole part. A look-ahead would be shorter, but OpenAI, RE2 and Rust refuse it.
  const forms = Array.from({ length: maxDigits }, (_, more) => `[1-9][0-9]{${more}}${fraction(maxDigits - more - 1)}`)
  return `^-?(0${fraction(maxDigits)}|${forms.join('|')})$`
}

function wholePart(digits: number | undefined): string {
  if (digits === 0) return '0'
  return `(0|[1-9][0-9]${digits === undefined ? '*' : `{0,${digits - 1}}`})`
}

function fraction(places: number): string {
  return places === 0 ? '(\\.0+)?' : `(\\.[0-9]{1,${places}}0*)?`
}
