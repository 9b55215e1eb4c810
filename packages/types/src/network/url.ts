import type { Context, Scalar } from '@modelcast/core'
import { checkOptions, isObject } from '@modelcast/core/kit'
import { objectType, refuse } from '../builders'
import { holdScheme, isUrl, maskPassword, readUrl, schemePattern, TYPE_ERROR } from './url-text'

/** Options of `t.url`. */
export interface UrlOptions {
  /** The schemes to accept, without the colon: `['https', 'wss']`. The default is any, `javascript` included. */
  readonly schemes?: readonly string[] | undefined
}

/** What `t.url` and `t.httpUrl` give. */
export interface UrlType extends Scalar<URL, string, URL | string, string> {}

const MAX_HTTP_LENGTH = 2083

const SCHEMES = {
  wants: "a list of schemes without the colon, such as ['https']",
  test: (schemes: unknown) =>
    Array.isArray(schemes) &&
    schemes.length > 0 &&
    schemes.every((scheme) => typeof scheme === 'string' && /^[a-z][a-z\d+.-]*$/i.test(scheme)),
}

/** An absolute URL, as the platform's `URL`. Issues never show its password. */
export function url(options: UrlOptions = {}): UrlType {
  return urlType(isObject(options) ? { ...options } : options)
}

/** An `http` or `https` URL of at most 2,083 characters, as the platform's `URL`. */
export function httpUrl(): UrlType {
  return urlType({ schemes: ['http', 'https'] }, MAX_HTTP_LENGTH)
}

function urlType(options: UrlOptions, maxLength?: number): UrlType {
  const given = options?.schemes
  const schemes = SCHEMES.test(given) ? given?.map((scheme) => scheme.toLowerCase()) : undefined

  function holdLength(text: string, ctx: Context): void {
    if (maxLength === undefined || text.length <= maxLength) return
    ctx.fail(`Expected a URL of at most ${maxLength} characters`, { code: 'url_too_long', params: { maxLength } })
  }

  return objectType<URL, URL | string, string>({
    name: 'URL',
    typeError: TYPE_ERROR,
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
    mask: maskPassword,
    checkOptions: () => checkOptions(options, { schemes: SCHEMES }),
    jsonSchema: {
      type: 'string',
      format: 'uri',
      ...(schemes && { pattern: schemePattern(schemes) }),
      ...(maxLength && { maxLength }),
    },
    arbitrary: (fc) =>
      fc
        .tuple(fc.constantFrom(...(schemes ?? ['https', 'http', 'ftp', 'wss'])), fc.domain(), fc.webPath())
        .map(([scheme, host, path]) => `${scheme}://${host}${path}`),
  })
}
