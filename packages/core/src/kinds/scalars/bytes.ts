import { ownOptions } from '../../declare/arguments'
import { typeFor } from '../../declare/methods'
import { classify, tagOf } from '../../def/classify'
import type { BytesDef, Def } from '../../def/def'
import type { BytesEncoding, BytesOptions } from '../../def/options'
import { BYTES_TO_TEXT, PARSER } from '../../def/symbols'
import type { Mode, Strictness } from '../../engine/mode'
import type { Parser } from '../../engine/parser'
import { COERCED } from '../../engine/state'
import { type Fault, fault } from '../../issues/issue'
import type { ReadonlyBytes } from '../../typing/frozen'
import type { Scalar } from '../../typing/kinds'
import { decodeBytes, encodeBytes } from './bytes-text'
import { checkLength } from './length'
import { scalarParser } from './scalar'

/** Bytes are a Uint8Array. They may also come as text in their encoding, and when lax as an ArrayBuffer. */
export function readBytes(
  input: unknown,
  strictness: Strictness,
  encoding: BytesEncoding = 'base64',
): Uint8Array | Fault {
  if (classify(input) === 'bytes') return input as Uint8Array
  if (strictness === 'lax' && tagOf(input) === '[object ArrayBuffer]')
    return new Uint8Array(input as ArrayBuffer).slice()
  if (typeof input !== 'string' || strictness === 'strict')
    return fault('bytes_type', `Expected bytes, as ${encoding} text`)
  return (
    decodeBytes(input, encoding) ?? fault('bytes_invalid_encoding', `Expected valid ${encoding} text`, { encoding })
  )
}

function bytesParser({ options }: BytesDef, mode: Mode): Parser {
  return scalarParser(mode, {
    read: (input, strictness) => readBytes(input, strictness, options.encoding),
    conversion: () => COERCED,
    refine: (bytes) => checkLength(bytes.length, options, 'byte'),
  })
}

/** The def of `t.bytes`. */
export function bytesDef(options?: BytesOptions): Def {
  return { kind: 'bytes', options: ownOptions(options), [PARSER]: bytesParser, [BYTES_TO_TEXT]: encodeBytes }
}

/**
 * A Uint8Array, also from text in its encoding, which is base64 by default.
 *
 * @example
 * t.bytes({ encoding: 'hex', maxLength: 32 })
 */
export function bytes(options?: BytesOptions): Scalar<Uint8Array, string, Uint8Array | ReadonlyBytes> {
  return typeFor(bytesDef(options))
}
