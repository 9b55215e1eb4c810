import type { LengthOptions } from '../../def/options'
import { type Fault, fault } from '../../issues/issue'
import { withPydanticNote } from '../../issues/pydantic-note'
import { count } from '../../issues/quote'

/** What is counted: characters, bytes, or the items of a container, which goes by pydantic's name for it. */
type Unit = 'character' | 'byte' | 'List' | 'Set' | 'Tuple' | 'Dictionary'

/** Holds a length to its bounds. */
export function checkLength(length: number, { minLength, maxLength }: LengthOptions, unit: Unit): Fault | undefined {
  if (minLength !== undefined && length < minLength) return wrongLength(true, minLength, length, unit)
  return maxLength !== undefined && length > maxLength ? wrongLength(false, maxLength, length, unit) : undefined
}

function wrongLength(isShort: boolean, bound: number, actualLength: number, unit: Unit): Fault {
  const code = isShort ? 'too_short' : 'too_long'
  const expected = isShort ? 'Expected at least' : 'Expected at most'
  const params = isShort ? { minLength: bound } : { maxLength: bound }
  // As in pydantic, only a container tells its length: that of a string may be a password's.
  if (unit === 'character' || unit === 'byte') {
    return fault(`${unit === 'byte' ? 'bytes' : 'string'}_${code}`, `${expected} ${count(bound, unit)}`, params)
  }
  const noted = withPydanticNote({ ...params, actualLength }, () => ({
    ctx: {
      field_type: unit,
      ...(isShort ? { min_length: bound } : { max_length: bound }),
      // pydantic stops counting once a set is too large.
      actual_length: unit === 'Set' && !isShort ? null : actualLength,
    },
  }))
  return fault(code, `${expected} ${count(bound, 'item')}`, noted)
}
