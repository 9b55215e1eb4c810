import { ownOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import { tagOf } from '../../def/classify'
import type { DatetimeDef, Def } from '../../def/def'
import type { DatetimeOptions } from '../../def/options'
import { PARSER } from '../../def/symbols'
import type { Mode, Strictness } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { COERCED } from '../../engine/state'
import { type Fault, fault } from '../../issues/issue'
import type { ReadonlyDate } from '../../typing/frozen'
import type { Scalar } from '../../typing/kinds'
import { FOREIGN } from '../union/fit'
import { DATETIME_CAUSES, type DatetimeCause } from './datetime-causes'
import { readDatetimeText } from './datetime-text'
import { isConstrained, scalarParser } from './scalar'

// The years 1 to 9999: what pydantic takes, and what ISO text can say without an extension.
const EARLIEST = -62_135_596_800_000
const LATEST = 253_402_300_799_999
/** The largest timestamp that counts seconds. As seconds it is the year 2603, and as milliseconds August 1970. */
export const LARGEST_IN_SECONDS = 2e10

type ParsingCode = 'datetime_parsing' | 'datetime_from_date_parsing'

/** A datetime is a Date. When lax, it may also come as ISO 8601 text, a date alone, or a Unix timestamp. */
export function readDatetime(input: unknown, strictness: Strictness, options: DatetimeOptions): Date | Fault {
  if (typeof input === 'string' && strictness !== 'strict') return fromText(input, strictness, options)
  if (typeof input === 'number' && strictness === 'lax') return dateAt(timestampToTime(input, options.unit))
  if (tagOf(input) !== '[object Date]') return fault('datetime_type', 'Expected a date and time')
  return checkRange((input as Date).getTime(), 'datetime_parsing') ?? (input as Date)
}

/** Holds a Date to its bounds. */
export function checkDatetime(date: Date, { min, max }: DatetimeOptions): Fault | undefined {
  if (max !== undefined && date > max) return fault('less_than_equal', `Expected ${max.toJSON()} or earlier`, { max })
  if (min !== undefined && date < min) return fault('greater_than_equal', `Expected ${min.toJSON()} or later`, { min })
  return undefined
}

/** Whether text is a timestamp. Fewer than nine digits are more likely a year or a compact date. */
export function isTimestampText(text: string): boolean {
  // V8 keeps a stack entry for each repeat of `{9,}`, and overflows on a long text.
  return /^[+-]?\d{9}\d*(\.\d*)?$/.test(text)
}

/** A timestamp in milliseconds. It is rounded to the microsecond first, which removes binary noise. */
export function timestampToTime(timestamp: number, unit?: 's' | 'ms'): number {
  const inSeconds = unit ? unit === 's' : Math.abs(timestamp) <= LARGEST_IN_SECONDS
  const scale = inSeconds ? 1000 : 1
  const whole = Math.floor(timestamp)
  return whole * scale + Math.floor(Math.round((timestamp - whole) * scale * 1000) / 1000)
}

function fromText(text: string, strictness: Strictness, options: DatetimeOptions): Date | Fault {
  const read = readDatetimeText(text, strictness === 'lax')
  if (typeof read === 'string') {
    if (strictness !== 'lax') return unreadable('datetime_parsing', read)
    if (!isTimestampText(text)) return unreadable('datetime_from_date_parsing', read)
    return dateAt(timestampToTime(Number(text), options.unit), 'datetime_from_date_parsing')
  }
  if (!read.hasTime && strictness !== 'lax') return unreadable('datetime_parsing', 'it has no time of day')
  if (options.requireZone && read.offset === undefined) {
    return fault('timezone_aware', 'Expected a time zone, such as Z or +02:00')
  }
  return dateAt(read.time)
}

function dateAt(time: number, code: ParsingCode = 'datetime_parsing'): Date | Fault {
  return checkRange(time, code) ?? new Date(time)
}

function checkRange(time: number, code: ParsingCode): Fault | undefined {
  if (time >= EARLIEST && time <= LATEST) return undefined
  return unreadable(code, Number.isNaN(time) ? 'it is an invalid date' : 'it is not within the years 1 to 9999')
}

function unreadable(code: ParsingCode, error: DatetimeCause): Fault {
  return fault(code, `Expected a date and time such as 2032-06-21T12:00:00Z, but ${error}`, {
    error,
    causeCode: DATETIME_CAUSES[error],
  })
}

function datetimeParser({ options }: DatetimeDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input, strictness) => readDatetime(input, strictness, options),
    conversion: (input) => (String(input).includes(':') ? COERCED : FOREIGN),
    refine: isConstrained(options) && ((date) => checkDatetime(date, options)),
  })
}

/** The def of `t.datetime`. */
export function datetimeDef(options?: DatetimeOptions): Def {
  return { kind: 'datetime', options: ownOptions(options), [PARSER]: datetimeParser }
}

/**
 * A Date, also from ISO 8601 text or a Unix timestamp. Text without a zone is UTC.
 *
 * @example
 * t.datetime({ requireZone: true }).parse('2032-06-21T12:00Z')
 */
export function datetime(options?: DatetimeOptions): Scalar<Date, string, Date | ReadonlyDate, string | number | Date> {
  return typeFor(datetimeDef(options))
}
