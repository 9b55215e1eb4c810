import { ownOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import type { BigintDef, Def } from '../../def/def'
import type { BoundOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import { digitsOf } from '../../engine/long-numbers'
import type { Mode, Strictness } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { COERCED } from '../../engine/state'
import { Fault, fault } from '../../issues/issue'
import type { Scalar } from '../../typing/kinds'
import { FOREIGN } from '../union/fit'
import { bounded } from './bounds'
import { lostDigits, notAnInteger, notWhole } from './int'
import { readDecimalText, readIntegerText } from './number-text'
import { scalarParser } from './scalar'

/**
 * A bigint may also come as text or as a number, and when lax as a boolean.
 * `digits` is the source text of a long JSON number. Without it, a number past 2^53 has already lost digits.
 */
export function readBigint(input: unknown, strictness: Strictness, digits?: string): bigint | Fault {
  if (typeof input === 'bigint') return input
  if (strictness === 'strict') return notAnInteger()
  if (typeof input === 'string') {
    // Strict JSON takes only the text that the schema's pattern describes.
    if (strictness !== 'lax' && !/^-?\d+$/.test(input)) return fault('int_parsing', 'Expected an integer in digits')
    const text = readIntegerText(input)
    return text instanceof Fault ? text : BigInt(text)
  }
  if (typeof input === 'boolean' && strictness === 'lax') return BigInt(input)
  if (typeof input !== 'number') return notAnInteger()
  if (digits !== undefined) return digits ? fromDigits(digits, strictness) : lostDigits()
  if (Number.isSafeInteger(input)) return BigInt(input)
  if (!Number.isInteger(input)) return notWhole(input, strictness)
  return lostDigits()
}

function fromDigits(text: string, strictness: Strictness): bigint | Fault {
  const parts = readDecimalText(text) ?? notAnInteger()
  if (parts instanceof Fault) return parts
  const scale = 10n ** BigInt(Math.abs(parts.exponent))
  const value = parts.negative ? -BigInt(parts.digits) : BigInt(parts.digits)
  if (parts.exponent >= 0) return value * scale
  return value % scale === 0n ? value / scale : notWhole(0.5, strictness)
}

function bigintParser({ options }: BigintDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input, strictness, state) => readBigint(input, strictness, digitsOf(input, state)),
    conversion: (input) => (/^-?\d+$/.test(String(input)) || typeof input === 'number' ? COERCED : FOREIGN),
    ...bounded<bigint>(options, 'bigint'),
  })
}

/** The def of `t.bigint`. */
export function bigintDef(options?: BoundOptions<bigint | number>): Def {
  return { kind: 'bigint', options: ownOptions(options), [PARSER]: bigintParser }
}

/**
 * An integer of any size, also from text or a number. In JSON it is written as text.
 *
 * @example
 * t.bigint().parse('9007199254740993') // 9007199254740993n
 */
export function bigint(options?: BoundOptions<bigint | number>): Scalar<bigint, string, bigint, string | number> {
  return typeFor(bigintDef(options))
}
