import { type DecimalParts, readDecimalText } from '@modelcast/core/kit'
import type { Decimal } from './decimal-class'
import { type DigitOptions, isJsonForm } from './decimal-digits'

// A `Decimal` holds a value and no scale. Arithmetic makes a new one, so a result has no spelling.
const SPELLING = /* @__PURE__ */ Symbol.for('modelcast.spelling')

/** The text that a decimal was read from, if a type with `keepScale` read it. */
export function spellingOf(value: Decimal): string | undefined {
  return (value as { [SPELLING]?: string })[SPELLING]
}

/** Notes on a new decimal the text that it was read from. */
export function spelt(value: Decimal, text: string | undefined): Decimal {
  return text === undefined ? value : Object.defineProperty(value, SPELLING, { value: text })
}

/** A decimal as it was spelt. Text that strict JSON would refuse, such as `+.50`, keeps only its number of places. */
export function asSpelt(value: Decimal, digits: DigitOptions): string | undefined {
  const text = spellingOf(value)
  if (text === undefined || isJsonForm(text, digits)) return text
  return value.toFixed(Math.max(0, -(readDecimalText(text) as DecimalParts).exponent))
}
