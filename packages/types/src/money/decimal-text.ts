import type { DecodeContext } from '@modelcast/core'
import { Fault, MAX_DIGITS, readDecimalText, tooManyDigits } from '@modelcast/core/kit'
import { refuse, takesWireForm } from '../builders'
import { Decimal } from './decimal-class'
import { type DigitOptions, isJsonForm } from './decimal-digits'

/** The issue for an input that is no sort of number. */
export const TYPE_ERROR = { code: 'decimal_type', message: 'Expected a decimal number' }
/** The issue for NaN and the infinities. */
export const NOT_FINITE = { code: 'finite_number', message: 'Expected a finite number' }

/** Reads text, a number or a bigint digit by digit. A JSON number is read from its source text. */
export function decodeDecimal(input: unknown, digits: DigitOptions, ctx: DecodeContext): Decimal {
  if (!takesWireForm(ctx))
    return ctx.fail('Expected a Decimal', { code: 'is_instance_of', params: { class: 'Decimal' } })
  if (ctx.digits === '') return ctx.fail('This number has lost digits; send it as text', { code: 'int_parsing_size' })
  if (typeof input === 'number') return fromText(ctx.digits ?? String(input), ctx)
  if (typeof input === 'bigint') return fromBigint(input, ctx)
  if (typeof input !== 'string') return refuse(ctx, TYPE_ERROR)
  const value = fromText(tidied(input), ctx)
  return ctx.strict && !isJsonForm(input, digits) ? unreadable(ctx) : value
}

/** A decimal's text without the spaces around it and the underscores in it. */
export function tidied(text: string): string {
  return text.trim().replaceAll('_', '')
}

function fromBigint(value: bigint, ctx: DecodeContext): Decimal {
  // Printing a huge bigint takes more than linear time. Four bits a digit is more than any number within the limit needs.
  return BigInt.asIntN(4 * MAX_DIGITS, value) === value ? fromText(String(value), ctx) : refuse(ctx, tooManyDigits())
}

/** decimal.js alone would also read hexadecimal text, and an exponent of any size. */
function fromText(text: string, ctx: DecodeContext): Decimal {
  const parts = readDecimalText(text)
  if (parts instanceof Fault) return refuse(ctx, parts)
  if (parts) return new Decimal(`${parts.negative ? '-' : ''}${parts.digits || 0}e${parts.exponent}`)
  return /^[+-]?(inf|infinity|s?nan\d*)$/i.test(text) ? refuse(ctx, NOT_FINITE) : unreadable(ctx)
}

function unreadable(ctx: DecodeContext): never {
  return ctx.fail('Expected a decimal number such as 12.50, but the text is not one', { code: 'decimal_parsing' })
}
