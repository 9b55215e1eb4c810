/** Whether a value is a plain Date in the years 0 to 9999, which `isoText` can write. */
export function isOrdinaryDate(value: unknown): boolean {
  if (!(value instanceof Date) || Object.getPrototypeOf(value) !== Date.prototype) return false
  const time = value.getTime()
  return time >= -62_167_219_200_000 && time <= 253_402_300_799_999
}

const DAY = 86_400_000

const digit = (value: number, place: number): number => 48 + (((value / place) | 0) % 10)

/** `toISOString`, which is slow in V8. */
export function isoText(date: Date): string {
  const days = Math.floor(date.getTime() / DAY)
  const time = (date.getTime() - days * DAY) | 0
  // Counted in 400-year eras of years that start in March, which puts each leap day last.
  const era = Math.floor((days + 719_468) / 146_097)
  const dayOfEra = (days + 719_468 - era * 146_097) | 0
  const yearOfEra =
    ((dayOfEra - ((dayOfEra / 1460) | 0) + ((dayOfEra / 36_524) | 0) - ((dayOfEra / 146_096) | 0)) / 365) | 0
  const dayOfYear = dayOfEra - 365 * yearOfEra - (yearOfEra >> 2) + ((yearOfEra / 100) | 0)
  const fromMarch = ((5 * dayOfYear + 2) / 153) | 0
  const day = dayOfYear - (((153 * fromMarch + 2) / 5) | 0) + 1
  const month = ((fromMarch + 2) % 12) + 1
  const year = era * 400 + yearOfEra + (month <= 2 ? 1 : 0)
  const hour = (time / 3_600_000) | 0
  const minute = ((time / 60_000) | 0) % 60
  const second = ((time / 1000) | 0) % 60
  // biome-ignore format: a line for each part of the text
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), 45,
    digit(month, 10), digit(month, 1), 45,
    digit(day, 10), digit(day, 1), 84,
    digit(hour, 10), digit(hour, 1), 58,
    digit(minute, 10), digit(minute, 1), 58,
    digit(second, 10), digit(second, 1), 46,
    digit(time, 100), digit(time, 10), digit(time, 1), 90,
  )
}
