import { COERCED } from '../../engine/state'

// Two more ways in which an input can fit a member of a union, both worse than `COERCED`.

/** A double has dropped some of a number's digits. */
export const ROUNDED = 4
/** The input is not what the member itself writes as JSON, so it gives way to a member that does write it. */
export const FOREIGN: number = 8 | COERCED

const significant = (number: unknown): string | undefined =>
  /[1-9](\d*[1-9])?/.exec(String(number).replace(/e.*|\D/gi, ''))?.[0]

/** Whether a value is written with all the digits of a number's text. */
export function keepsDigits(written: unknown, text: string): boolean {
  return significant(written) === significant(text)
}

/** A `.catch` has replaced a value. Such a member loses to any that fits, however many fields it has. */
export const CAUGHT = 1024
