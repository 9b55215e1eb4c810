import type { LengthOptions } from '../../def/options'
import { type Fault, fault } from '../../issues/issue'
import { count } from '../../issues/quote'

const CODE_PREFIXES = { character: 'string_', byte: 'bytes_', item: '' } as const

/** Holds a length to its bounds. */
export function checkLength(
  actualLength: number,
  { minLength, maxLength }: LengthOptions,
  unit: keyof typeof CODE_PREFIXES,
): Fault | undefined {
  // As in pydantic, only a container tells its length: that of a string may be a password's.
  const actual = unit === 'item' ? { actualLength } : undefined
  if (minLength !== undefined && actualLength < minLength) {
    return fault(`${CODE_PREFIXES[unit]}too_short`, `Expected at least ${count(minLength, unit)}`, {
      minLength,
      ...actual,
    })
  }
  if (maxLength !== undefined && actualLength > maxLength) {
    return fault(`${CODE_PREFIXES[unit]}too_long`, `Expected at most ${count(maxLength, unit)}`, {
      maxLength,
      ...actual,
    })
  }
  return undefined
}
