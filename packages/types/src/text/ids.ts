import type { Scalar } from '@modelcast/core'
import { formatType, matching } from './format'

// Crockford's base 32. A first digit above 7 would need more than 128 bits.
const ULID = /^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/
// E.164 allows 15 digits. The shortest numbers in use have 7.
const E164 = /^\+[1-9][0-9]{6,14}$/

/**
 * A ULID, in either letter case.
 *
 * @example
 * t.ulid().parse('01ARZ3NDEKTSV4RRFFQ69G5FAV')
 */
export function ulid(...none: []): Scalar<string> {
  return formatType({ name: 'ulid', expected: 'a ULID of 26 letters and digits', ...matching(ULID) }, none)
}

/**
 * A phone number in the international form E.164: a plus sign and 7 to 15 digits.
 *
 * @example
 * t.e164().parse('+14155550123')
 */
export function e164(...none: []): Scalar<string> {
  return formatType({ name: 'e164', expected: 'a phone number such as +14155550123', ...matching(E164) }, none)
}
