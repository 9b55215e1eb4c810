import type { DecodeContext, Scalar } from '@modelcast/core'
import { textType } from '../builders'
import { holdScheme, maskPassword, notAUrl, readUrl, schemePattern, TYPE_ERROR } from './url-text'

// With the suffixes by which SQLAlchemy names a driver, so that one setting can serve a Python service too.
const SCHEMES = [
  'postgres',
  'postgresql',
  'postgresql+asyncpg',
  'postgresql+pg8000',
  'postgresql+psycopg',
  'postgresql+psycopg2',
  'postgresql+psycopg2cffi',
  'postgresql+py-postgresql',
  'postgresql+pygresql',
]

const PARTS = /^([^:/?#]*:\/\/)([^/?#]*)(.*)$/s

/** A PostgreSQL connection URL. It is a string, as drivers take it: a `URL` could not hold several hosts. */
export function postgresDsn(): Scalar<string> {
  return textType({
    name: 'PostgreSQL URL',
    typeError: TYPE_ERROR,
    read: readDsn,
    mask: maskPassword,
    // The format `uri` allows only one host and port.
    jsonSchema: { type: 'string', pattern: `${schemePattern(SCHEMES)}//[^/?#]` },
    arbitrary(fc) {
      const name = fc.stringMatching(/^[a-z][a-z\d]{0,9}$/)
      const host = fc.tuple(fc.domain(), fc.integer({ min: 1, max: 65_535 })).map((parts) => parts.join(':'))
      return fc
        .tuple(
          fc.constantFrom('postgres', 'postgresql'),
          name,
          name,
          fc.array(host, { minLength: 1, maxLength: 2 }),
          name,
        )
        .map(([scheme, user, password, hosts, database]) => `${scheme}://${user}:${password}@${hosts}/${database}`)
    },
  })
}

/** Each host is read as a URL of its own, and the last has the path and the query. */
function readDsn(text: string, ctx: DecodeContext): string {
  const [, scheme, authority = '', rest = ''] = PARTS.exec(text) ?? []
  const hosts = authority.split(',')
  const last = readHost(scheme === undefined ? text : scheme + hosts.pop() + rest, ctx)
  const start = `${last.protocol}//`
  // The scheme is checked before it is repeated for each host, which bounds its length.
  holdScheme(last, SCHEMES, ctx)
  if (scheme === undefined) return last.href
  const others = hosts.map((host) => readHost(start + host, ctx))
  return start + [...others, last].map(({ href }) => href.slice(start.length)).join(',')
}

function readHost(text: string, ctx: DecodeContext): URL {
  const url = readUrl(text, ctx)
  return url.hostname === '' ? notAUrl('it has no host', ctx) : url
}
