import type { DecodeContext, Scalar } from '@modelcast/core'
import { refuseOptions } from '@modelcast/core/kit'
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

/**
 * A PostgreSQL connection URL. It is a string, as drivers take it: a `URL` could not hold several hosts.
 *
 * @example
 * const url = t.secret(t.postgresDsn()).parse('postgres://db.example.com/shop')
 * url.reveal() // 'postgres://db.example.com/shop'
 */
export function postgresDsn(): Scalar<string>
export function postgresDsn(options?: unknown): Scalar<string> {
  refuseOptions('t.postgresDsn', options)
  return textType({
    name: 'PostgreSQL URL',
    typeError: TYPE_ERROR,
    read: readDsn,
    mask: maskPassword,
    // The format `uri` allows only one host and port.
    jsonSchema: { type: 'string', pattern: `${schemePattern(SCHEMES)}//` },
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
  if (scheme === undefined) {
    const url = readUrl(text, ctx)
    // `URL` drops a tab or a line break, even from between the slashes.
    return PARTS.test(url.href) ? readDsn(url.href, ctx) : notAUrl('its scheme is not followed by //', ctx)
  }
  // A password may hold a comma.
  const credentials = authority.slice(0, authority.indexOf('@') + 1)
  const hosts = authority.slice(credentials.length).split(',')
  hosts[0] = credentials + hosts[0]
  const last = readHost(scheme, hosts.pop() as string, rest, ctx)
  const start = last.slice(0, last.indexOf('//') + 2)
  const others = hosts.map((host) => readHost(start, host, '', ctx))
  return start + [...others, last].map((href) => href.slice(start.length)).join(',')
}

/** To libpq an empty host is its default Unix socket. `URL` wants a name before it reads a user or a port. */
function readHost(scheme: string, host: string, rest: string, ctx: DecodeContext): string {
  const at = host.lastIndexOf('@') + 1
  const isEmpty = at === host.length || host[at] === ':'
  const url = readUrl(scheme + host.slice(0, at) + (isEmpty ? 'x' : '') + host.slice(at) + rest, ctx)
  // The scheme is checked before it is repeated for each host, which bounds its length.
  holdScheme(url, SCHEMES, ctx)
  return isEmpty ? url.href.replace(/\/\/([^/?#@]*@)?x/, '//$1') : url.href
}
