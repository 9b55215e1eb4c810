/** The forms of a noun, by plural category. A category that is left out takes `other`. */
type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string }

/** How one language writes amounts, lists and dates. */
export interface Formats {
  /** An amount with its noun: `1 character`, `1,000 characters`. */
  count(amount: number, forms: Forms): string
  number(amount: number): string
  /** Alternatives: `a, b or c`. */
  either(choices: readonly string[]): string
  /** A number of bytes, in a fitting unit. `round` must keep it on the allowed side of a limit. */
  size(bytes: number, round: (value: number) => number): string
  day(date: Date): string
  moment(date: Date): string
}

/** The formats of a language. Each of `Intl`'s objects is slow to make, so that waits for its first use. */
export function formatsOf(tag: string): Formats {
  const plurals = once(() => new Intl.PluralRules(tag))
  const numbers = once(() => new Intl.NumberFormat(tag))
  const lists = once(() => new Intl.ListFormat(tag, { type: 'disjunction' }))
  // A server does not know its reader's zone.
  const days = once(() => new Intl.DateTimeFormat(tag, { dateStyle: 'long', timeZone: 'UTC' }))
  const moments = once(() => new Intl.DateTimeFormat(tag, { dateStyle: 'long', timeStyle: 'long', timeZone: 'UTC' }))
  const sizes = ['byte', 'kilobyte', 'megabyte', 'gigabyte'].map((unit) =>
    once(() => new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay: unit === 'byte' ? 'long' : 'short' })),
  )
  return {
    count: (amount, forms) => `${numbers().format(amount)} ${forms[plurals().select(amount)] ?? forms.other}`,
    number: (amount) => numbers().format(amount),
    either: (choices) => lists().format(choices),
    size(bytes, round) {
      const power = Math.max(
        0,
        sizes.findLastIndex((_, index) => bytes >= 1000 ** index),
      )
      return (sizes[power] as () => Intl.NumberFormat)().format(round((bytes * 10) / 1000 ** power) / 10)
    },
    day: (date) => days().format(date),
    moment: (date) => moments().format(date),
  }
}

function once<T>(make: () => T): () => T {
  let made: T | undefined
  return () => {
    made ??= make()
    return made
  }
}
