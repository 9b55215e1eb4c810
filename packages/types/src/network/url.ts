import type { Context, DecodeContext, Scalar } from '@modelcast/core'
import { checkOptions, isObject, type OptionTable } from '@modelcast/core/kit'
import type * as FastCheck from 'fast-check'
import { isStrictJson, objectType, refuse, textType } from '../builders'
import { listOf, wholeNumberFrom } from '../options'
import { holdScheme, isUrl, maskPassword, readUrl, schemePattern, TYPE_ERROR } from './url-text'

/** Options of `t.url` and `t.httpUrl`. */
export interface UrlOptions<As = 'url'> {
  /** The schemes to accept, without the colon: `['https', 'wss']`. For `t.url` the default is any, `javascript` included. */
  readonly schemes?: readonly string[] | undefined
  /** The most characters. For `t.httpUrl` the default is 2,083. */
  readonly maxLength?: number | undefined
  /** `'string'` keeps the text as it was given, where the default makes a `URL` of it. */
  readonly as?: As | undefined
}

/** What `t.url` and `t.httpUrl` give. */
export interface UrlType extends Scalar<URL, string, URL | string, string> {}

type AnyUrlOptions = UrlOptions<'url' | 'string'>
type TextOptions = UrlOptions<'string'> & { readonly as: 'string' }

const MAX_HTTP_LENGTH = 2083
// `URL` drops these, so the text would not be the URL that was checked.
const DROPPED = /^[\0- ]|[\t\n\r]|[\0- ]$/

const SCHEMES = /* @__PURE__ */ listOf(/^[a-z][a-z\d+.-]*$/i, "a list of schemes without the colon, such as ['https']")
const HTTP_SCHEMES = /* @__PURE__ */ listOf(/^https?$/i, "a list of 'http' or 'https' (t.url takes other schemes)")

/**
 * An absolute URL, as the platform's `URL` or as the text that was given. Issues never show its password.
 *
 * @example
 * t.url({ schemes: ['wss'], as: 'string' })
 */
export function url(options: TextOptions): Scalar<string>
/** An absolute URL, as the platform's `URL`. Issues never show its password. */
export function url(options?: UrlOptions): UrlType
export function url(options: AnyUrlOptions = {}): UrlType | Scalar<string> {
  return urlType(options, SCHEMES, {})
}

/**
 * An `http` or `https` URL of at most 2,083 characters, as the text that was given.
 *
 * @example
 * t.httpUrl({ schemes: ['https'], maxLength: 255, as: 'string' })
 */
export function httpUrl(options: TextOptions): Scalar<string>
/** An `http` or `https` URL of at most 2,083 characters, as the platform's `URL`. */
export function httpUrl(options?: UrlOptions): UrlType
export function httpUrl(options: AnyUrlOptions = {}): UrlType | Scalar<string> {
  return urlType(options, HTTP_SCHEMES, { schemes: ['http', 'https'], maxLength: MAX_HTTP_LENGTH })
}

function urlType(options: AnyUrlOptions, schemesKind: typeof SCHEMES, defaults: UrlOptions): UrlType | Scalar<string> {
  const given = isObject(options) ? { ...options } : options
  const { schemes: listed = defaults.schemes, maxLength = defaults.maxLength, as } = { ...options }
  const schemes = schemesKind.test(listed) ? listed?.map((scheme) => scheme.toLowerCase()) : undefined
  const table: OptionTable = { schemes: schemesKind, maxLength: wholeNumberFrom(1), as: ['url', 'string'] }

  function holdLength(text: string, ctx: Context): void {
    if (maxLength === undefined || text.length <= maxLength) return
    ctx.fail(`Expected a URL of at most ${maxLength} characters`, { code: 'url_too_long', params: { maxLength } })
  }

  function readText(text: string, ctx: DecodeContext): string {
    holdLength(text, ctx)
    // The text is not mended, so `validate`, which is strict, must take all that a lax parse did.
    const value = readUrl(text, { ...ctx, strict: isStrictJson(ctx) })
    if (schemes) holdScheme(value, schemes, ctx)
    if (!DROPPED.test(text)) return text
    return ctx.fail('Expected a URL with no tab, line break or space around it', { code: 'url_syntax_violation' })
  }

  const hooks = {
    name: 'URL',
    typeError: TYPE_ERROR,
    mask: maskPassword,
    checkOptions: () => checkOptions(given, table),
    jsonSchema: {
      type: 'string',
      format: 'uri',
      ...(schemes && { pattern: schemePattern(schemes) }),
      ...(maxLength && { maxLength }),
    },
    arbitrary: (fc: typeof FastCheck) => urlTexts(fc, schemes, maxLength),
  }
  if (as === 'string') return textType({ ...hooks, read: readText })

  return objectType<URL, URL | string, string>({
    ...hooks,
    is: isUrl,
    decode(input, ctx) {
      if (typeof input !== 'string') return refuse(ctx, TYPE_ERROR)
      holdLength(input, ctx)
      return readUrl(input, ctx)
    },
    refine(value, ctx) {
      if (schemes) holdScheme(value, schemes, ctx)
      // Escaping makes a URL longer, and what is written must be readable again.
      holdLength(value.href, ctx)
      return value
    },
    encode: (value) => value.href,
    copy: (value) => new URL(value.href),
  })
}

function urlTexts(
  fc: typeof FastCheck,
  schemes: readonly string[] = ['https', 'http', 'ftp', 'wss'],
  maxLength = Infinity,
): FastCheck.Arbitrary<string> {
  return fc.tuple(fc.constantFrom(...schemes), fc.domain(), fc.webPath()).map(([scheme, host, path]) => {
    const text = `${scheme}://${host}${path}`
    return text.length < maxLength ? text : `${scheme}://a.co/`
  })
}
