import { ownOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import type { Def, NumberDef } from '../../def/def'
import type { NumberOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import { digitsOf } from '../../engine/long-numbers'
import type { Mode, Strictness } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { COERCED, EXACT, WIDENED } from '../../engine/state'
import { Fault, fault } from '../../issues/issue'
import type { Scalar } from '../../typing/kinds'
import { FOREIGN, keepsDigits, ROUNDED } from '../union/fit'
import { bounded } from './bounds'
import { isLongInteger, tooLarge } from './int'
import { dropUnderscores, readDecimalText } from './number-text'
import { scalarParser } from './scalar'

/** A number is a finite double. When lax, it may also come as text, a boolean or a bigint that it holds exactly. */
export function readNumber(input: unknown, strictness: Strictness, allowInfNan = false): number | Fault {
  const value = typeof input === 'number' ? input : convert(input, strictness, allowInfNan)
  if (value instanceof Fault || allowInfNan || Number.isFinite(value)) return value
  return fault('finite_number', 'Expected a finite number')
}

function convert(input: unknown, strictness: Strictness, allowInfNan: boolean): number | Fault {
  if (strictness === 'lax') {
    if (typeof input === 'string') return fromText(input)
    if (typeof input === 'boolean') return Number(input)
    if (typeof input === 'bigint' && Number.isSafeInteger(Number(input))) return Number(input)
  }
  // These three are how `json: { infNan: 'string' }` writes what JSON has no number for.
  const isWireForm = input === 'NaN' || input === 'Infinity' || input === '-Infinity'
  if (strictness === 'strict-json' && allowInfNan && isWireForm) return Number(input)
  return fault('float_type', 'Expected a number')
}

function fromText(input: string): number | Fault {
  const text = dropUnderscores(input.trim())
  const parts = readDecimalText(text)
  if (parts) return parts instanceof Fault ? parts : Number(text)
  if (/^[+-]?nan$/i.test(text)) return NaN
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  return fault('float_parsing', 'Expected a number, but the text is not one')
}

function rounding(value: number, text: unknown): number {
  return typeof text === 'string' && !keepsDigits(value, text) ? ROUNDED : EXACT
}

function numberParser({ options }: NumberDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input, strictness, state) =>
      isLongInteger(input, state) ? tooLarge() : readNumber(input, strictness, options.allowInfNan),
    // So that an int member wins an integer, as it does in pydantic.
    fit: (value, state) => (Number.isInteger(value) ? WIDENED : EXACT) | rounding(value, digitsOf(value, state)),
    conversion: (input, value) => (Number.isFinite(value) ? FOREIGN | rounding(value, input) : COERCED),
    ...bounded<number>(options, 'number'),
  })
}

/** The def of `t.number`. */
export function numberDef(options?: NumberOptions): Def {
  return { kind: 'number', options: ownOptions(options), [PARSER]: numberParser }
}

/**
 * A number, NaN or an infinity. JSON has `null` for those two.
 *
 * @example
 * t.number({ gt: 0, multipleOf: 0.01 })
 */
export function number(
  options: NumberOptions & { readonly allowInfNan: true },
): Scalar<number, number | null, number, number>
/** A finite number, also from text such as `"1.5"`. */
export function number(options?: NumberOptions): Scalar<number>
export function number(options?: NumberOptions): unknown {
  return typeFor(numberDef(options))
}
