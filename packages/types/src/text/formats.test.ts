import { DefinitionError, Model, validate } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { verdict } from '../../test/verdict'
import { t } from '..'

const token = (...parts) => `${parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.`
const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV'

describe.each([
  ['ulid', [ULID, ULID.toLowerCase()], [`8${ULID.slice(1)}`, ULID.replace('A', 'U'), ULID.slice(1), `${ULID}\n`]],
  [
    'jwt',
    [`${token({ alg: 'HS256' }, { name: 'Zoë ???>>>' })}c2ln`, token({ alg: 'none' }, {})],
    [
      'a.b.c',
      token({}, {}),
      token({ alg: 'none' }, []),
      token({ alg: 'none' }),
      `Bearer ${token({ alg: 'none' }, {})}`,
    ],
  ],
  ['e164', ['+14155550123', '+6834002'], ['14155550123', '+0123456789', '+1 415 555 0123', `+${'1'.repeat(16)}`]],
  [
    'hostname',
    ['localhost', 'DB-1.example.com.', 'xn--bcher-kva.example', 'a'.repeat(63)],
    ['.', 'a..b', '-a.com', 'a_b.com', 'bücher.example', 'a.com:80', 'a'.repeat(64), `${'a.'.repeat(126)}ab`],
  ],
  [
    'cidr',
    ['192.0.2.0/24', '0.0.0.0/0', '192.0.2.1/32', '2001:DB8::/32', '::/0', '::1/128', '1:2:3:4:5:6:7:8/125'],
    ['192.0.2.0', '192.0.2.1/24', '10.0.0.0/33', '10.0.0.0/08', '010.0.0.0/8', '::1/127', '::/129', '2001:db8::/28'],
  ],
  ['mac', ['00:00:5e:00:53:01', '00-00-5E-00-53-01'], ['00:00-5e:00:53:01', '00:00:5e:00:53', '00005e005301']],
])('t.%s', (name, valid, invalid) => {
  it.each(valid)('keeps %s as it is', (text) => expect(verdict(t[name](), text)).toBe(text))

  it.each(['', ...invalid])('refuses %j', (text) => {
    expect(t[name]().safeParse(text).issues).toMatchObject([{ code: 'string_format', params: { format: name } }])
  })

  it('takes only text, and no options', () => {
    expect(verdict(t[name](), 14155550123)).toBe('string_type')
    expect(() => t[name]({ version: 4 })).toThrow(DefinitionError)
  })
})

it('shows nothing of a refused token', () => {
  expect(t.jwt().safeParse('Bearer a.b.c').error.message).not.toContain('a.b.c')
})

describe('the options of URLs and emails', () => {
  it.each([
    [t.url({ as: 'string' }), 'HTTPS://Example.com', 'HTTPS://Example.com'],
    [t.url({ as: 'string' }), 'example.com', 'url_parsing'],
    [t.url({ as: 'string' }), 'https://exam\nple.com', 'url_syntax_violation'],
    [t.url({ as: 'string' }), 1, 'url_type'],
    [t.httpUrl({ as: 'string' }), 'javascript:alert(1)', 'url_scheme'],
    [t.httpUrl({ as: 'string', maxLength: 12 }), 'http://a.com', 'http://a.com'],
    [t.httpUrl({ as: 'string', maxLength: 12 }), 'http://a.com/', 'url_too_long'],
    [t.httpUrl({ schemes: ['https'] }), 'http://a.com', 'url_scheme'],
    [t.httpUrl({ maxLength: 3000 }), `http://a.com/${'a'.repeat(2500)}`, `http://a.com/${'a'.repeat(2500)}`],
    [t.url({ maxLength: 12 }), 'ftp://a.com/ü', 'url_too_long'],
    [t.email({ maxLength: 15 }), 'Ada <ada@example.com>', 'ada@example.com'],
    [t.email({ maxLength: 14 }), 'ada@example.com', 'string_too_long'],
  ])('are obeyed (%#)', (type, input, expected) => expect(verdict(type, input)).toBe(expected))

  it('let a URL that was kept as text pass validate, and hide its password in an issue', () => {
    class Link extends Model({ href: t.httpUrl({ as: 'string' }) }) {}
    expect(() => validate(Link.parse({ href: 'http:/example.com/ü' }))).not.toThrow()
    expect(Link.safeParse({ href: 'ftp://me:hunter2@a.com' }).error.message).not.toContain('hunter2')
  })

  it.each([
    [t.httpUrl({ schemes: ['ftp'] }), "schemes must be a list of 'http' or 'https'"],
    [t.url({ as: 'text' }), 'as must be'],
    [t.email({ maxLength: 0 }), 'maxLength must be a whole number'],
  ])('name the field when they are wrong (%#)', (field, problem) => {
    class Row extends Model({ field }) {}
    expect(() => Row.parse({})).toThrow(`Row.field: ${problem}`)
  })
})
