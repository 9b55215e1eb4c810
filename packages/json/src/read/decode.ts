import { type Fault, fault, tagOf } from '@modelcast/core/kit'
import { invalidAt } from './position'

/** How many bytes a document may have, unless the call says otherwise. */
export const MAX_BYTES = 256 * 1024 * 1024

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** A document's text, without a byte order mark. */
export function decode(input: unknown, maxBytes: number = MAX_BYTES): string | Fault {
  if (typeof input === 'string') {
    if (exceeds(input, maxBytes)) return tooLarge(maxBytes)
    return input.startsWith('\ufeff') ? input.slice(1) : input
  }
  const bytes = bytesOf(input)
  if (!bytes) return fault('json_type', 'Expected JSON text, as a string or as bytes')
  if (bytes.length > maxBytes) return tooLarge(maxBytes)
  const encoding = encodingOf(bytes)
  if (!encoding) return invalidAt('', 0, 'the bytes look like UTF-32. Save the file as UTF-8')
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const before = new TextDecoder(encoding).decode(bytes.subarray(0, firstBadByte(bytes, encoding)), { stream: true })
    return invalidAt(
      before,
      before.length,
      `the bytes are not ${encoding === 'utf-8' ? 'UTF-8' : 'UTF-16'}. Save the file as UTF-8`,
    )
  }
}

/** The fault of a document that is past its limit. */
export function tooLarge(maxBytes: number): Fault {
  return fault('json_too_large', `Expected JSON of at most ${maxBytes} bytes`, { maxBytes })
}

/** Whether a text has more bytes as UTF-8. A code unit takes one to three, so most are settled without counting. */
function exceeds(text: string, maxBytes: number): boolean {
  if (text.length * 3 <= maxBytes) return false
  let bytes = text.length
  for (let at = 0; at < text.length && bytes <= maxBytes; at++) {
    const code = text.charCodeAt(at)
    if (code >= 0x80) bytes += code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 1 : 2
  }
  return bytes > maxBytes
}

/** A view of any binary input. */
export function bytesOf(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
  return tagOf(input) === '[object ArrayBuffer]' ? new Uint8Array(input as ArrayBuffer) : undefined
}

/** JSON starts with an ASCII character, so without a byte order mark the place of the zeros tells the encoding. */
function encodingOf(bytes: Uint8Array): Encoding | undefined {
  const [first, second, third, fourth] = [bytes[0], bytes[1], bytes[2], bytes[3]]
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0)
  if (isLittleEndian) return third === 0 && fourth === 0 ? undefined : 'utf-16le'
  if (first === 0 && second === 0) return undefined
  return first === 0 || (first === 0xfe && second === 0xff) ? 'utf-16be' : 'utf-8'
}

/** A decoder does not say where it failed, so this narrows the place down: to a block, then to a byte of that block. */
export function firstBadByte(bytes: Uint8Array, encoding: Encoding): number {
  let good = 0
  for (const step of [65_536, 1]) {
    const decoder = new TextDecoder(encoding, { fatal: true })
    decoder.decode(bytes.subarray(0, good), { stream: true })
    try {
      for (; good < bytes.length; good += step) decoder.decode(bytes.subarray(good, good + step), { stream: true })
      return bytes.length
    } catch {}
  }
  return good
}
