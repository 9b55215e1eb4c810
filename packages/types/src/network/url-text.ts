import type { Context, DecodeContext } from '@modelcast/core'
import { MASK, pythonRepr, quoteChoices, tagOf, withPydanticNote } from '@modelcast/core/kit'
import { isStrictJson } from '../builders'

/** The issue for an input that is neither text nor a URL. */
export const TYPE_ERROR = { code: 'url_type', message: 'Expected a URL' }

// DNS allows 253 characters. The limit matters because encoding an international name takes quadratic time.
const MAX_HOST_LENGTH = 2083
const DOMAIN_HOST = /^[\0- ]*(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i
// What `URL` mends or lets pass, though its own standard calls it an error. The last form is a second @ before the host.
const VIOLATION =
  /[^!-~\u0080-\uffff]|["<>\\^`{|}]|%(?![\da-f]{2})|#[^#]*#|^(?:https?|wss?|ftp):(?!\/\/[^/])|^file:(?!\/\/)|^[^/?#]*\/\/(?:[^/?#@]*@){2}/i

/** Whether a value is a `URL`, of any realm. */
export function isUrl(value: unknown): value is URL {
  return tagOf(value) === '[object URL]'
}

/** The platform's reading of a text, or undefined where it finds no URL. */
export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}

/** Reads an absolute URL. A strict parse takes no text that has to be mended, short of what `href` itself gives. */
export function readUrl(text: string, ctx: DecodeContext): URL {
  if (hasHugeHost(text)) return notAUrl(`its host has more than ${MAX_HOST_LENGTH} characters`, ctx)
  const url = parseUrl(text)
  if (!url && !/^\s*[a-z][a-z\d+.-]*:/i.test(text)) return notAUrl('it has no scheme', ctx, 'no-scheme')
  if (!url) return notAUrl('its host or port is not valid', ctx)
  if (ctx.strict && url.href !== text && (VIOLATION.test(text) || (isStrictJson(ctx) && isBeyondSchema(text, url)))) {
    ctx.fail('Expected a URL with its scheme in lower case and special characters escaped', {
      code: 'url_syntax_violation',
    })
  }
  return url
}

/** Whether JSON Schema's format `uri`, or the pattern for the scheme, would refuse a sound URL. */
function isBeyondSchema(text: string, url: URL): boolean {
  return /[^!-~]/.test(text) || !text.startsWith(url.protocol)
}

function hasHugeHost(text: string): boolean {
  if (text.length <= MAX_HOST_LENGTH) return false
  const [, authority = ''] = DOMAIN_HOST.exec(text.replace(/[\t\n\r]/g, '')) ?? []
  return authority.length - authority.lastIndexOf('@') - 1 > MAX_HOST_LENGTH
}

/** Refuses text that is no URL, giving the reason. */
export function notAUrl(error: string, ctx: Context, causeCode = 'bad-host'): never {
  return ctx.fail(`Expected a URL, but ${error}`, { code: 'url_parsing', params: { error, causeCode } })
}

/** Refuses a URL whose scheme is none of these, which are in lower case. */
export function holdScheme(url: URL, schemes: readonly string[], ctx: Context): void {
  if (schemes.includes(url.protocol.slice(0, -1))) return
  const params = withPydanticNote({ expectedSchemes: [...schemes] }, () => ({
    ctx: { expected_schemes: quoteChoices(schemes, pythonRepr) },
  }))
  ctx.fail(`Expected a URL with the scheme ${quoteChoices(schemes)}`, { code: 'url_scheme', params })
}

/** A pattern for the start of a URL with one of these schemes. */
export function schemePattern(schemes: readonly string[]): string {
  return `^(${schemes.join('|').replace(/[+.]/g, '\\$&')}):`
}

/** What an issue shows of an input. It goes by the text, as a stray `/` or `#` in a password is why many fail to parse. */
export function maskPassword(input: unknown): unknown {
  // A URL that has been read is known to have a password or not, whatever colons its path has.
  if (isUrl(input)) return input.password ? maskPassword(input.href) : maskParameters(input.href)
  if (typeof input !== 'string') return Object(input) === input ? undefined : input
  const text = maskParameters(input)
  const start = /^\s*[a-z][a-z\d+.-]*:\/\//i.exec(text)?.[0].length ?? 0
  const colon = text.indexOf(':', start)
  const at = text.lastIndexOf('@')
  if (colon !== -1 && colon < at) return text.slice(0, colon + 1) + MASK + text.slice(at)
  // Where the rest was cut off, a password stands in the place of a port.
  const isCut = start > 0 && /^[^/?#[\]:]*:(?!\d*(?:[/?#,]|$))/.test(text.slice(start))
  return isCut ? text.slice(0, colon + 1) + MASK : text
}

function maskParameters(text: string): string {
  return text.replace(/((?:password|pwd)\s*=)[^&]*/gi, `$1${MASK}`)
}
