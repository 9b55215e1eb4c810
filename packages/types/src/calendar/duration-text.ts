import { count, type DecimalParts } from '@modelcast/core/kit'

// Lengths of time are counted in nanoseconds. As in pydantic, a month is 30 days and a year 365.
export const SECOND = 1_000_000_000n
export const MINUTE = 60_000_000_000n
export const HOUR = 3_600_000_000_000n
export const DAY = 86_400_000_000_000n
export const WEEK = 604_800_000_000_000n
export const MONTH = 2_592_000_000_000_000n
export const YEAR = 31_536_000_000_000_000n

const DATE_UNITS: Record<string, bigint> = { Y: YEAR, M: MONTH, W: WEEK, D: DAY }
const TIME_UNITS: Record<string, bigint> = { H: HOUR, M: MINUTE, S: SECOND }

const ISO = /^P((?:\d+(?:[.,]\d*)?[YMWD])*)(?:T((?:\d+(?:[.,]\d*)?[HMS])*))?$/
const QUANTITY = /(\d+)(?:[.,](\d*))?([A-Z])/g
const DAYS = /^(\d+) ?d(?:ays?)?,? ?/i
const CLOCK = /^(\d*):([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?$/

/**
 * Reads ISO 8601 text (`P1DT2H`) or a clock's (`1 day, 02:00:00`) as nanoseconds. It is undefined for other text.
 * `Temporal.Duration.from` cannot serve: it knows neither the clock's form nor a fraction of a day.
 */
export function readDurationText(text: string): bigint | undefined {
  const unsigned = text.replace(/^[+-]/, '')
  const days = DAYS.exec(unsigned)
  if (!days) {
    const length = unsigned.startsWith('P') ? readIso(unsigned) : readClock(unsigned)
    return length && signed(text, length)
  }
  // The sign is the days' own: Python prints minus one hour as `-1 day, 23:00:00`. PostgreSQL signs the clock too.
  const rest = unsigned.slice(days[0].length)
  const clock = rest === '' ? 0n : readClock(rest.replace(/^[+-]/, ''))
  return clock !== undefined && clock < DAY
    ? signed(text, BigInt(days[1] as string) * DAY) + signed(rest, clock)
    : undefined
}

function signed(text: string, length: bigint): bigint {
  return text.startsWith('-') ? -length : length
}

/** A decimal number of some unit, to the nearest nanosecond. */
export function nanosecondsIn({ negative, digits, exponent }: DecimalParts, unit: bigint): bigint {
  const scale = 10n ** BigInt(Math.abs(exponent))
  const scaled = BigInt(digits) * unit
  const length = exponent >= 0 ? scaled * scale : (scaled + scale / 2n) / scale
  return negative ? -length : length
}

/** A length as pydantic words a bound: `2 days and 30 minutes`. As in Python, only the days can be negative. */
export function durationInWords(length: bigint): string {
  const clock = ((length % DAY) + DAY) % DAY
  const parts = {
    day: (length - clock) / DAY,
    hour: clock / HOUR,
    minute: (clock % HOUR) / MINUTE,
    second: (clock % MINUTE) / SECOND,
    microsecond: (clock % SECOND) / 1000n,
  }
  const words = Object.entries(parts).flatMap(([unit, number]) => (number ? count(Number(number), unit) : []))
  return words.join(' and ') || '0 seconds'
}

function amount(whole: string, fraction: string, unit: bigint): bigint {
  return nanosecondsIn({ negative: false, digits: whole + fraction, exponent: -fraction.length }, unit)
}

function readIso(text: string): bigint | undefined {
  const [, datePart = '', timePart = ''] = ISO.exec(text) ?? []
  // Only the last quantity may have a fraction.
  if (datePart + timePart === '' || /[.,]\d*[A-Z]./.test(datePart + timePart)) return undefined
  return sum(datePart, DATE_UNITS) + sum(timePart, TIME_UNITS)
}

function sum(quantities: string, units: Record<string, bigint>): bigint {
  let length = 0n
  for (const [, whole = '', fraction = '', letter = ''] of quantities.matchAll(QUANTITY)) {
    length += amount(whole, fraction, units[letter] ?? 0n)
  }
  return length
}

function readClock(text: string): bigint | undefined {
  // "1:30" could be hours or minutes.
  const match = text.length >= 'HH:MM'.length ? CLOCK.exec(text) : null
  if (!match) return undefined
  const [, hours = '', minutes = '', seconds = '', fraction = ''] = match
  return BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + amount(seconds, fraction, SECOND)
}
