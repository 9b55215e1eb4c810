// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what JSON escapes
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/
// Up to this length a loop is done before a pattern has started.
const SHORT = 12

/** What stands between a string's quotes. */
export function escaped(text: string): string {
  if (text.length > SHORT) return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code < 32 || code === 34 || code === 92 || code >= 0xd800) return JSON.stringify(text).slice(1, -1)
  }
  return text
}

let fractions: string[] | undefined

/** A finite number's text. The engine is slow to print a fraction, so hundredths come from a table. */
export function numberText(value: number): string {
  const hundredths = Math.round(value * 100)
  if (!(value > 0 && value < 2e7 && hundredths / 100 === value)) return `${value}`
  fractions ??= Array.from({ length: 100 }, (_, index) => `${index / 100}`.slice(1))
  const whole = (hundredths / 100) | 0
  return whole + (fractions[(hundredths - whole * 100) | 0] as string)
}
