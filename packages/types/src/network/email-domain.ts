/// <reference path="./punycode.d.ts" />
import punycode from 'punycode.js'
import { parseUrl } from './url-text'

/** A domain name in both its spellings. They are the same unless it is international. */
export interface Domain {
  readonly unicode: string
  readonly ascii: string
}

const LABEL = /^(?!-|..--|\p{M})[\p{L}\p{M}\p{Nd}·・-]+(?<!-)$/u
// Names that are reserved for other uses, and get no mail from the internet.
const RESERVED = /\.(arpa|invalid|local|localhost|onion|test)$/

/** Reads the part of an address after the `@`. For one that mail could not reach, it says what is wrong. */
export function readDomain(text: string): Domain | string {
  if (text === '') return 'nothing follows the @'
  // Anything that `URL` would take for a port, a path or an escape is ruled out first.
  const ascii = /[^\P{ASCII}a-zA-Z\d.-]|[\p{C}\p{Z}]/u.test(text) ? undefined : parseUrl(`http://${text}`)?.hostname
  const unicode = ascii && toUnicode(ascii)
  if (!ascii || !unicode?.split('.').every((label) => LABEL.test(label))) return 'its domain is not a valid name'
  if (ascii.split('.').some((label) => label.length > 63)) return 'a part of its domain has more than 63 characters'
  if (!ascii.includes('.') || !/[a-z]$/.test(ascii)) return 'its domain has no ending such as .com'
  if (RESERVED.test(ascii)) return 'its domain is reserved, and gets no mail'
  return { unicode, ascii }
}

/** The platform only encodes. Encoding the result again shows that the text was sound Punycode. */
function toUnicode(ascii: string): string | undefined {
  if (!ascii.includes('xn--')) return ascii
  try {
    const unicode = punycode.toUnicode(ascii)
    return parseUrl(`http://${unicode}`)?.hostname === ascii ? unicode : undefined
  } catch {
    return undefined
  }
}
