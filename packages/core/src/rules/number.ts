import { Fault, fault } from '../errors/issue'
import { dropUnderscores, readDecimalText } from './number-text'
import type { Strictness } from './strictness'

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
