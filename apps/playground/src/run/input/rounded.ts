import { classify, formatPath, isObject } from '@modelcast/core/kit'
import { Decimal, type Path } from 'modelcast'
import type { Remark } from '../../sandbox/protocol'
import { placesIn } from '../../text/place'

const MAX_WARNINGS = 20
const MAX_SHOWN = 40
/** A number with more than the 15 digits that a double always keeps, or with an exponent that may be out of range. */
const LONG_NUMBER = /(?<![\w.])-?(?:\d[\d.]{15,}(?:e[+-]?\d+)?|\d[\d.]*e[+-]?\d{3,})(?![\w.])/gi

interface Written {
  readonly digits: string
  readonly offset: number
  /** The text since the last comma or line break, where the number's key is. */
  readonly lead: string
}

/** Warns of each number in a parsed value that is not the one in the text, since a double could not hold that. */
export function roundedNumbers(text: string, value: unknown, isJson: boolean): Remark[] {
  const written = new Map<number, Written[]>()
  for (const { 0: digits, index: offset } of text.matchAll(LONG_NUMBER)) {
    const lead = /[^,&\n]*$/.exec(text.slice(Math.max(offset - 80, 0), offset))?.[0] ?? ''
    if (!written.has(Number(digits))) written.set(Number(digits), [])
    written.get(Number(digits))?.push({ digits, offset, lead: lettersOf(lead) })
  }
  if (written.size === 0) return []

  const placeOf = placesIn(text)
  const warnings: Remark[] = []
  for (const [path, number] of numbersIn(value, [], new Set())) {
    // A bigint or a decimal field may have been given the same digits.
    const key = lettersOf(path.filter((step) => typeof step === 'string').at(-1) ?? '')
    const sources = written.get(number) ?? []
    const underKey = sources.findIndex(({ lead }) => lead.endsWith(key))
    const [source] = sources.splice(Math.max(underKey, 0), 1)
    if (!source || isKept(source.digits, number)) continue
    const { digits, offset } = source
    const shown = digits.length > MAX_SHOWN ? `${digits.slice(0, MAX_SHOWN)}…` : digits
    const message = `${shown} became ${number}, since a JavaScript number cannot hold it. ${fixFor(digits, isJson)}`
    warnings.push({ code: 'rounded', path: formatPath(path), message, place: placeOf(offset, digits.length) })
    if (warnings.length === MAX_WARNINGS) break
  }
  return warnings
}

/** A key without what an alias generator changes. */
function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]/gu, '')
}

function isKept(digits: string, number: number): boolean {
  return Number.isFinite(number) && new Decimal(digits).equals(String(number))
}

function fixFor(digits: string, isJson: boolean): string {
  if (/[.e]/i.test(digits)) return 'Declare the field as t.decimal().'
  return `Declare the field as t.bigint()${isJson ? ', or turn on exactNumbers' : ''}.`
}

function* numbersIn(value: unknown, path: Path, seen: Set<unknown>): Generator<[Path, number]> {
  if (typeof value === 'number') yield [path, value]
  if (!isObject(value) || seen.has(value) || ArrayBuffer.isView(value)) return
  seen.add(value)
  // A warning would show what a secret holds.
  if (classify(value) === 'secret') return
  const isList = Array.isArray(value) || value instanceof Set
  const entries = isList ? [...value].entries() : value instanceof Map ? value : Object.entries(value)
  for (const [key, part] of entries) yield* numbersIn(part, [...path, isList ? key : String(key)], seen)
}
