import { type Fault, fault } from '../errors/issue'
import type { Strictness } from './strictness'

/** When lax, a boolean may also come as 0 or 1, or as a word for yes or no in any case. */
export function readBoolean(input: unknown, strictness: Strictness): boolean | Fault {
  if (typeof input === 'boolean') return input
  if (strictness !== 'lax' || !(typeof input === 'string' || Number.isInteger(input))) {
    return fault('bool_type', 'Expected true or false')
  }
  if (/^(1|t|y|on|yes|true)$/i.test(`${input}`)) return true
  if (/^(0|f|n|no|off|false)$/i.test(`${input}`)) return false
  return fault('bool_parsing', 'Expected true or false, yes or no, on or off, 1 or 0')
}
