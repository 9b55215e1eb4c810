import type { DecodeContext, Scalar } from '@modelcast/core'
import { checkLength, checkOptions, isObject } from '@modelcast/core/kit'
import { isStrictJson, refuse as refuseWith, textType } from '../builders'
import { wholeNumberFrom } from '../options'
import { readDomain } from './email-domain'

/** Options of `t.email`. */
export interface EmailOptions {
  /** The most characters of the address in its normal form. No address has more than 254 bytes. */
  readonly maxLength?: number | undefined
}

const MAX_TEXT_LENGTH = 2048
const MAX_ADDRESS_BYTES = 254

// RFC 5322's atom, with the characters that RFC 6531 adds, short of those that are invisible.
const ATOM = /^(?:[\w!#$%&'*+/=?^`{|}~-]|[^\p{ASCII}\p{C}\p{Z}])+$/u
const DISPLAY_NAME = /^(?:[\p{L}\p{N}\s_!#$%&'*+/=?^`{|}~-]*|"[\s\S]+")$/u
// The mailboxes that RFC 2142 asks every domain to read in any case.
const ROLE =
  /^(abuse|ftp|hostmaster|info|marketing|news|noc|postmaster|sales|security|support|usenet|uucp|webmaster|www)$/i

/**
 * An email address, as a string with its domain in lower case. When lax, `Ada <ada@example.com>` gives the address.
 *
 * @example
 * t.email().parse('Ada <ada@EXAMPLE.com>') // 'ada@example.com'
 */
export function email(options: EmailOptions = {}): Scalar<string> {
  const given = isObject(options) ? { ...options } : options
  const { maxLength } = { ...options }
  return textType({
    name: 'email address',
    read(text, ctx) {
      const address = readEmail(text, ctx)
      const tooLong = maxLength && checkLength([...address].length, { maxLength }, 'character')
      return tooLong ? refuseWith(ctx, tooLong) : address
    },
    checkOptions: () => checkOptions(given, { maxLength: wholeNumberFrom(1) }),
    jsonSchema: { type: 'string', format: 'email', ...(maxLength && { maxLength }) },
    arbitrary: (fc) =>
      fc
        .tuple(fc.stringMatching(/^[a-z\d]{1,10}([.+_-][a-zA-Z\d]{1,10})?$/), fc.stringMatching(/^([a-z]{1,10}\.)?$/))
        .map(([mailbox, subdomain]) => `${mailbox}@${subdomain}example.com`)
        .map((address) => (address.length > (maxLength ?? Infinity) ? `${address[0]}@a.co` : address)),
  })
}

function readEmail(text: string, ctx: DecodeContext): string {
  const refuse = (causeCode: string, reason: string): never =>
    ctx.fail(`Expected an email address, but ${reason}`, { params: { reason, causeCode } })
  const tooLong = `it has more than ${MAX_ADDRESS_BYTES} bytes`
  if (text.length > MAX_TEXT_LENGTH) return refuse('email-too-long', tooLong)
  const address = isStrictJson(ctx) ? text : withoutName(text.trim())
  if (isTooLong(address)) return refuse('email-too-long', tooLong)
  const at = address.indexOf('@')
  if (at === -1) return refuse('email-no-at', 'it has no @')
  if (at === 0) return refuse('email-mailbox', 'nothing comes before the @')

  const given = address.slice(0, at)
  const mailbox = ROLE.test(given) ? given.toLowerCase() : given.normalize('NFC')
  if (!isMailbox(given) || !isMailbox(mailbox))
    return refuse('email-mailbox', 'the part before the @ has a misplaced character')
  const domain = readDomain(address.slice(at + 1))
  if (typeof domain === 'string') return refuse('email-domain', domain)
  const normal = `${mailbox}@${domain.unicode}`
  return isTooLong(normal) || isTooLong(`${mailbox}@${domain.ascii}`) ? refuse('email-too-long', tooLong) : normal
}

function withoutName(text: string): string {
  const open = text.lastIndexOf('<')
  const hasName = open !== -1 && text.endsWith('>') && DISPLAY_NAME.test(text.slice(0, open).trimEnd())
  return hasName ? text.slice(open + 1, -1).trim() : text
}

function isMailbox(text: string): boolean {
  return !/^\p{M}/u.test(text) && text.split('.').every((atom) => ATOM.test(atom))
}

function isTooLong(address: string): boolean {
  // UTF-8 takes at most three bytes for each unit of a string.
  return address.length * 3 > MAX_ADDRESS_BYTES && new TextEncoder().encode(address).length > MAX_ADDRESS_BYTES
}
