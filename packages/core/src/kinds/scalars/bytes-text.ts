import type { BytesEncoding } from '../../def/options'

/** The bytes that a text stands for. It is undefined for text that is not in this encoding. */
export function decodeBytes(text: string, encoding: BytesEncoding): Uint8Array | undefined {
  if (encoding === 'utf8') return /\p{Surrogate}/u.test(text) ? undefined : new TextEncoder().encode(text)
  if (encoding === 'hex') {
    if (text.length % 2 === 1 || /[^\da-f]/i.test(text)) return undefined
    return new Uint8Array(text.length / 2).map((_, index) => Number.parseInt(text.slice(2 * index, 2 * index + 2), 16))
  }
  // As in pydantic, either alphabet will do, and the padding may be left off. `atob` alone would skip white space.
  if (/[^\w+/=-]/.test(text)) return undefined
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'))
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index))
  } catch {
    return undefined
  }
}

/** Bytes as text. It is undefined for `utf8` bytes that are not UTF-8. */
export function encodeBytes(bytes: Uint8Array, encoding: BytesEncoding = 'base64'): string | undefined {
  if (encoding === 'hex') return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
  if (encoding === 'utf8') {
    try {
      return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
    } catch {
      return undefined
    }
  }
  const text = toBase64(bytes)
  return encoding === 'base64' ? text : text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** Bytes in the default encoding, which is also that of bytes with no declared type. */
export function toBase64(bytes: Uint8Array): string {
  let binary = ''
  // In pieces, since a call takes only so many arguments.
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192))
  }
  return btoa(binary)
}
