import { type Document, isScalar, visit, YAMLParseError } from 'yaml'

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/

/** A number as it was written, since a double would lose some digits of a long one. */
class Digits {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** Readies a document for `jsonOf`. A repeated key becomes one of its errors: the library's own check takes quadratic time. */
export function prepare(document: Document, refusesDuplicates: boolean): void {
  visit(document, {
    Scalar(role, scalar) {
      const { value, source = '' } = scalar
      if (role !== 'key' && typeof value === 'number' && JSON_NUMBER.test(source)) scalar.value = new Digits(source)
    },
    Map(_, { items }) {
      const seen = new Set<string>()
      for (const { key } of refusesDuplicates ? items : []) {
        if (!isScalar(key) || key.source === '<<') continue
        const [start = 0, end = 0] = key.range ?? []
        if (seen.has(String(key.value)))
          document.errors.push(new YAMLParseError([start, end], 'DUPLICATE_KEY', 'This key is given twice'))
        seen.add(String(key.value))
      }
    },
  })
}

/** What a prepared document holds, as JSON text. */
export function jsonOf(value: unknown, holders: readonly unknown[] = []): string {
  if (value instanceof Digits) return value.text
  if (typeof value === 'bigint') return String(value)
  // JSON has no number for `.inf` and `.nan`. A type that takes them reads them from text.
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`
  if (value instanceof Uint8Array) return `"${Buffer.from(value).toString('base64')}"`
  if (typeof value !== 'object' || value === null || value instanceof Date) return JSON.stringify(value ?? null)
  if (holders.includes(value)) throw new ReferenceError('An alias refers to a value that holds it')
  const inner = (part: unknown): string => jsonOf(part, [...holders, value])
  if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, inner).join(',')}]`
  const entries = value instanceof Map ? [...value] : Object.entries(value)
  return `{${entries.map(([key, part]) => `${JSON.stringify(String(key))}:${inner(part)}`).join(',')}}`
}
