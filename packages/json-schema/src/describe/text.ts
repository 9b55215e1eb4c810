import type { BytesOptions, StringOptions, UuidOptions } from '@modelcast/core'
import type { SchemaMode } from '../options'
import { type JsonSchema, keywords } from '../schema'
import { schemaPattern } from './pattern'

const HEX = '[0-9a-fA-F]'
// The parser takes either alphabet, with or without padding. With `C{4}`, V8 runs out of stack at some megabytes.
const BASE64 = '^(?:CCCC)*(?:C{2}(?:==)?|C{3}=?)?$'

/** The schema of `t.string`. */
export function stringSchema(
  { minLength, maxLength, pattern, case: recased }: StringOptions,
  mode: SchemaMode,
): JsonSchema {
  // The case is changed after the checks, and can make a text longer: "ß" becomes "SS".
  if (mode === 'output' && recased) return keywords({ type: 'string', minLength })
  return keywords({
    type: 'string',
    minLength,
    maxLength,
    pattern: pattern === undefined ? undefined : schemaPattern(pattern),
  })
}

/** The schema of `t.uuid`. */
export function uuidSchema({ version }: UuidOptions): JsonSchema {
  const pattern = version && `^${HEX}{8}-${HEX}{4}-${version}${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}$`
  return keywords({ type: 'string', format: 'uuid', pattern })
}

/** The schema of `t.bytes`. Its lengths are those of the shortest and the longest text that such bytes can have. */
export function bytesSchema({ encoding = 'base64', minLength: min, maxLength: max }: BytesOptions): JsonSchema {
  const text = (least: (bytes: number) => number, most: (bytes: number) => number): JsonSchema =>
    keywords({ type: 'string', minLength: min && Math.ceil(least(min)), maxLength: max && most(max) })
  if (encoding === 'utf8')
    return text(
      (bytes) => bytes / 4,
      (bytes) => bytes,
    )
  if (encoding === 'hex') {
    return {
      ...text(
        (bytes) => 2 * bytes,
        (bytes) => 2 * bytes,
      ),
      contentEncoding: 'base16',
      pattern: `^(?:${HEX}{2})*$`,
    }
  }
  return {
    ...text(
      (bytes) => (4 * bytes) / 3,
      (bytes) => 4 * Math.ceil(bytes / 3),
    ),
    contentEncoding: encoding,
    pattern: BASE64.replaceAll('C', '[A-Za-z0-9+/_-]'),
  }
}
