import type { OptionTable } from '@modelcast/core/kit'

/** What an option takes that counts something. */
export function wholeNumberFrom(least: number, most = Infinity): OptionTable[string] {
  return {
    wants: most === Infinity ? `a whole number, ${least} or more` : `a whole number from ${least} to ${most}`,
    test: (value: number) => Number.isInteger(value) && value >= least && value <= most,
  }
}

/** What an option takes that lists one or more names of some form. */
export function listOf(form: RegExp, wants: string): { readonly wants: string; test(list: unknown): boolean } {
  return {
    wants,
    test: (list) =>
      Array.isArray(list) && list.length > 0 && list.every((name) => typeof name === 'string' && form.test(name)),
  }
}
