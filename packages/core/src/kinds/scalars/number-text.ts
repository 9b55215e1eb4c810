import { MAX_DIGITS } from '../../def/limits'
import { type Fault, fault } from '../../issues/issue'

/** A decimal number, exactly: `digits` × 10^`exponent`. */
export interface DecimalParts {
  readonly negative: boolean
  /** Without leading zeros, so it is empty for zero. Trailing zeros stay, as written. */
  readonly digits: string
  readonly exponent: number
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

/** The fault of a number whose text stands for more digits than the limit. */
export function tooManyDigits(): Fault {
  return fault('int_parsing_size', `Expected a number of at most ${MAX_DIGITS} digits`, { maxDigits: MAX_DIGITS })
}

/** Drops the single underscores that Python allows inside a number. Misplaced ones stay, to be refused. */
export function dropUnderscores(text: string): string {
  return text.includes('_') && !/^_|__|_$/.test(text) ? text.replaceAll('_', '') : text
}

/** Reads text such as `-1.50e3` without rounding. It is undefined for text that is no decimal number. */
export function readDecimalText(text: string): DecimalParts | Fault | undefined {
  const match = DECIMAL.exec(text)
  if (!match) return undefined
  const [, sign, whole = '', fraction = '', power = '0'] = match
  if (whole.length + fraction.length + Math.abs(Number(power)) > MAX_DIGITS) return tooManyDigits()
  return {
    negative: sign === '-',
    digits: (whole + fraction).replace(/^0+/, ''),
    exponent: Number(power) - fraction.length,
  }
}

/** Reads text such as ` -1_000.0 ` as an integer's sign and digits. */
export function readIntegerText(text: string): string | Fault {
  const trimmed = text.trim()
  const match = /^([+-]?)(\d[\d_]*)(?:\.0+)?$/.exec(trimmed)
  const digits = match && dropUnderscores(match[2] as string)
  if (!digits || digits.includes('_')) return fault('int_parsing', 'Expected an integer, but the text is not one')
  return digits.length > MAX_DIGITS ? tooManyDigits() : match[1] + digits
}

/** The shortest decimal that reads back as this finite double. */
export function partsOf(value: number): DecimalParts {
  return readDecimalText(String(value)) as DecimalParts
}
