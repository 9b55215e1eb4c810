import { COERCED } from '../../engine/state'

// More ways in which an input can fit a member of a union, all worse than `COERCED`.

/** A double has dropped some of a number's digits. */
export const ROUNDED = 4
/** The input is not what the member itself writes as JSON, so it gives way to a member that does write it. */
export const FOREIGN: number = 8 | COERCED
/** An object has read none of its input's keys, and so drops all of it. */
export const EMPTIED = 16
/** A model was read from a row or from attributes. It marks that `COERCED` was no JSON form, and has no rank of its own. */
export const RESHAPED = 32
/** A query's lone value was made a list, so it gives way to a member that takes the value as it is. */
export const WRAPPED = 64

const significant = (number: unknown): string | undefined =>
  /[1-9](\d*[1-9])?/.exec(String(number).replace(/e.*|\D/gi, ''))?.[0]

/** Whether a value is written with all the digits of a number's text. */
export function keepsDigits(written: unknown, text: string): boolean {
  return significant(written) === significant(text)
}

/** A `.catch` has replaced a value. Such a member loses to any that fits, however many fields it has. */
export const CAUGHT = 1024
