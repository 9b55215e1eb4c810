import type { Scalar } from '@modelcast/core'
import { MASK } from '@modelcast/core/kit'
import { formatType } from './format'

// The signature is empty where `alg` is `none`.
const COMPACT = /^[A-Za-z0-9_-]+\.[A-Za-z0-9_-]+\.[A-Za-z0-9_-]*$/

/**
 * A JSON Web Token in its three parts. Only its form is checked, never its signature or expiry. Issues do not show it.
 *
 * @example
 * const Login = t.object({ token: t.secret(t.jwt()) })
 */
export function jwt(...none: []): Scalar<string> {
  return formatType(
    {
      name: 'jwt',
      expected: 'a JSON Web Token',
      test: isJwt,
      mask: () => MASK,
      jsonSchema: { type: 'string', pattern: COMPACT.source },
      arbitrary: (fc) =>
        fc
          .tuple(fc.constantFrom('HS256', 'RS256', 'ES256'), fc.nat(), fc.stringMatching(/^[A-Za-z0-9_-]{43}$/))
          .map(([alg, id, signature]) => `${partOf({ alg, typ: 'JWT' })}.${partOf({ sub: String(id) })}.${signature}`),
    },
    none,
  )
}

/** RFC 7519: the header and the claims are JSON objects, and the header names an algorithm. */
function isJwt(text: string): boolean {
  if (!COMPACT.test(text)) return false
  const [header = '', claims = ''] = text.split('.')
  return typeof objectIn(header)?.alg === 'string' && objectIn(claims) !== undefined
}

function objectIn(part: string): { alg?: unknown } | undefined {
  try {
    const json = atob(part.replaceAll('-', '+').replaceAll('_', '/'))
    return json.trimStart().startsWith('{') ? JSON.parse(json) : undefined
  } catch {
    return undefined
  }
}

function partOf(value: object): string {
  return btoa(JSON.stringify(value)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}
