import { t as core } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import * as t from './t'

const code = (type, input, options?) => type.safeParse(input, options).issues?.[0].code

describe('a duration with days and a clock', () => {
  it.each([
    ['-1 day, 23:00:00', '-PT1H'],
    ['-1 day, 23:59:59.999999', '-PT0.000001S'],
    ['-2 days, 0:00:00', '-P2D'],
    ['-1 days +23:00:00', '-PT1H'],
    ['-1 days -01:00:00', '-P1DT1H'],
    ['1 day -01:00:00', 'PT23H'],
    ['-01:00:00', '-PT1H'],
    ['-3 days', '-P3D'],
  ])('reads %s as %s', (text, length) => expect(String(t.duration().parse(text))).toBe(length))
})

describe("PostgreSQL's offsets", () => {
  it.each([
    ['2032-06-21 12:00:00+02', '2032-06-21T10:00:00.000Z'],
    ['2032-06-21 12:00:00.25-03', '2032-06-21T15:00:00.250Z'],
    ['2032-06-21 12:00:00+00', '2032-06-21T12:00:00.000Z'],
    ['1900-01-01 00:00:00+00:19:32', '1899-12-31T23:40:28.000Z'],
    ['1880-01-01 00:00:00-04:56:02', '1880-01-01T04:56:02.000Z'],
  ])('are read by a lax parse only: %s', (text, moment) => {
    expect(core.datetime({ requireZone: true }).parse(text).toJSON()).toBe(moment)
    expect(t.instant().parse(text).epochMilliseconds).toBe(Date.parse(moment))
    expect(code(core.json(core.datetime()), JSON.stringify(text), { strict: true })).toBe('datetime_parsing')
  })

  it.each(['+2', '+24', '+02:', '+02:00:60', '+020000'])('do not include %s', (zone) => {
    expect(code(core.datetime(), `2032-06-21 12:00:00${zone}`)).toBe('datetime_from_date_parsing')
  })

  it('are zones to the other types too', () => {
    expect(t.zonedDatetime().parse('2032-06-21 12:00:00+02').offset).toBe('+02:00')
    expect(String(t.date().parse('1900-01-01 00:00:00+00:19:32'))).toBe('1900-01-01')
    expect(code(t.time(), '12:00:00+02')).toBe('timezone_naive')
  })
})

describe('a strict parse of a URL', () => {
  it.each([
    'http:/foo',
    'mongodb://us@er@example.org',
    ' http://a.com',
    'http://a.com/a b',
    'http://a.com\\x',
    'file:/x',
  ])('mends nothing in %s', (text) => {
    expect(code(t.url(), text, { strict: true })).toBe('url_syntax_violation')
    expect(code(core.json(t.url()), JSON.stringify(text), { strict: true })).toBe('url_syntax_violation')
    expect(code(t.url(), text)).toBeUndefined()
  })

  it.each(['HTTP://a.com', 'http://bücher.de/é', 'mongodb://u@h?to=a@b'])('takes %s', (text) => {
    expect(t.url().parse(text, { strict: true }).href).toBe(new URL(text).href)
  })
})
