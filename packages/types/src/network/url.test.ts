import { inspect } from 'node:util'
import { t as core, Model } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { strictJsonVerdict, verdict } from '../../test/verdict'
import { t } from '..'

describe('t.url', () => {
  it.each([
    [' HTTP://Example.com:80/a/../b c ', 'http://example.com/b%20c'],
    ['mailto:ada@example.com', 'mailto:ada@example.com'],
    [new URL('file:///etc/hosts'), 'file:///etc/hosts'],
    ['/relative', 'url_parsing'],
    ['https://exa mple.com', 'url_parsing'],
    [{ href: 'https://example.com' }, 'url_type'],
  ])('reads %s as %s', (input, expected) => expect(verdict(t.url(), input)).toBe(expected))

  it('holds text and URLs alike to its schemes', () => {
    const type = t.url({ schemes: ['WSS'] })
    expect(verdict(type, 'wss://example.com')).toBe('wss://example.com/')
    expect(verdict(type, 'ws://example.com')).toBe('url_scheme')
    expect(verdict(type, new URL('ws://example.com'))).toBe('url_scheme')
  })

  it('refuses a huge host before encoding it, but not a huge path', () => {
    expect(t.url().safeParse(`ht\ntp://${'é'.repeat(3000)}`).issues[0].message).toContain('more than 2083')
    expect(t.url().safeParse(`data:,${'é'.repeat(3000)}`).success).toBe(true)
  })

  it.each([
    ' https://example.com',
    'HTTPS://example.com',
    'https:example.com',
    'https://example.com/a b',
    'https://bücher.example',
  ])('refuses %o in strict JSON', (input) => expect(strictJsonVerdict(t.url(), input)).toBe('url_syntax_violation'))

  it('takes whatever it writes in strict JSON', () => {
    const written = verdict(t.url(), 'https://example.com/100%?a=|')
    expect(strictJsonVerdict(t.url(), written)).toBe(written)
  })

  it('gives each instance its own default', () => {
    class Site extends Model({ home: t.url().default('https://example.com') }) {}
    new Site({}).home.pathname = '/changed'
    expect(new Site({}).home.href).toBe('https://example.com/')
  })
})

describe('t.httpUrl', () => {
  it('counts its length before and after escaping', () => {
    const ofLength = (length, filler) => 'https://example.com/'.padEnd(length, filler)
    expect(verdict(t.httpUrl(), ofLength(2083, 'a'))).toHaveLength(2083)
    expect(verdict(t.httpUrl(), ofLength(2084, 'a'))).toBe('url_too_long')
    expect(verdict(t.httpUrl(), ofLength(1000, 'é'))).toBe('url_too_long')
  })
})

describe('t.postgresDsn', () => {
  it.each([
    ['POSTGRES://app:p@ss@db:5432/shop', 'postgres://app:p%40ss@db:5432/shop'],
    ['postgresql://app@one:1,two:,[::1]:3/shop?x=a,b', 'postgresql://app@one:1,two,[::1]:3/shop?x=a,b'],
    ['postgresql+asyncpg://db', 'postgresql+asyncpg://db'],
    ['postgres://%2Fvar%2Frun/shop', 'postgres://%2Fvar%2Frun/shop'],
    ...[
      '',
      '/shop',
      'app@/shop',
      'x:x@/x?host=/run',
      ':5433/shop',
      '?host=/run',
      'one:1,,two/shop',
      'one,/shop',
      'app:a,b@db/shop',
    ].map((rest) => [`postgres://${rest}`, `postgres://${rest}`]),
    ['postgres:/shop', 'url_parsing'],
    ['postgres://:99999/shop', 'url_parsing'],
    ['postgres://one:99999,two/shop', 'url_parsing'],
    ['postgres:db', 'url_parsing'],
    ['mysql://db/shop', 'url_scheme'],
    [5432, 'url_type'],
  ])('reads %s as %s', (input, expected) => expect(verdict(t.postgresDsn(), input)).toBe(expected))
})

describe("a URL's password", () => {
  const inputs = [
    'mysql://app:hunter2@db/shop',
    'postgres://app:hun/ter2#hunter2@db/shop',
    'postgres://app:hunter2@one,app:hunter2@two:99999',
    'postgres://app:hunter2',
    'app:hunter2@db',
    'app:hunter2//x@db',
    'jdbc:postgresql://db/shop?user=app&password=hunter2',
    'host=db password=hunter2',
    new URL('mysql://app:hunter2@db/shop'),
    ['mysql://app:hunter2@db/shop'],
  ]

  it.each(inputs.map((input) => [input]))('is in no issue about %s', (input) => {
    for (const field of [t.httpUrl(), t.postgresDsn(), core.union([core.int(), t.httpUrl()])]) {
      const { error } = Model({ field }).safeParse({ field: input })
      expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hunter2')
    }
  })

  it('is masked for a check and a rule too, and the rest is shown', () => {
    const database = 'postgres://app:hunter2@db:5432/shop'
    const masked = 'postgres://app:**********@db:5432/shop'
    const checked = t.postgresDsn().check(() => false)
    const Ruled = Model({ database: t.url() }).rule(() => false)
    expect(checked.safeParse(database).issues[0].input).toBe(masked)
    expect(inspect(Ruled.safeParse({ database }).issues, { depth: 9 })).not.toContain('hunter2')
    expect(t.httpUrl().safeParse('ftp://db:21/a:b').issues[0].input).toBe('ftp://db:21/a:b')
  })
})
