import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { issuesOf, outcome, refused } from '../../../../../test/outcomes'
import { seeded } from '../../../../../test/random'
import { t } from '../../index'

const read = (input, options) => {
  const result = outcome(t.datetime(options), input)
  return result instanceof Date ? result.toISOString() : result
}
const unreadable = refused('datetime_from_date_parsing')

describe('t.datetime', () => {
  it.each([
    ['2032-06-21T12:00', '2032-06-21T12:00:00.000Z'],
    ['2032-06-21 12:00:30z', '2032-06-21T12:00:30.000Z'],
    ['2032-06-21T12:00:30.1239+02:00', '2032-06-21T10:00:30.123Z'],
    ['2032-06-21T12:00:30,5-0530', '2032-06-21T17:30:30.500Z'],
    ['2032-06-21', '2032-06-21T00:00:00.000Z'],
    ['2000-02-29', '2000-02-29T00:00:00.000Z'],
    ['0099-01-01', '0099-01-01T00:00:00.000Z'],
    [1700000000, '2023-11-14T22:13:20.000Z'],
    [1700000000000, '2023-11-14T22:13:20.000Z'],
    ['1700000000', '2023-11-14T22:13:20.000Z'],
    [1700000000.123, '2023-11-14T22:13:20.123Z'],
    [-0.5, '1969-12-31T23:59:59.500Z'],
    [new Date(5), '1970-01-01T00:00:00.005Z'],
    ['2031-02-30', unreadable],
    ['1900-02-29', unreadable],
    ['2032-06-21T24:00', unreadable],
    ['2032-06-21T12:00:60', unreadable],
    ['2032-06-21T12:00:', unreadable],
    ['2032-06-21T12:00+24:00', unreadable],
    ['2032-06-21T12:00Z ', unreadable],
    ['06/21/2032', unreadable],
    ['2024', unreadable],
    ['20320621', unreadable],
    ['', unreadable],
    ['0000-12-31', refused('datetime_parsing')],
    [1e18, refused('datetime_parsing')],
    [NaN, refused('datetime_parsing')],
    [new Date(NaN), refused('datetime_parsing')],
    [null, refused('datetime_type')],
    [true, refused('datetime_type')],
  ])('reads %o as %o', (input, expected) => {
    expect(read(input)).toEqual(expected)
  })

  it.each([
    [{ unit: 'ms' }, 1700000000, '1970-01-20T16:13:20.000Z'],
    [{ unit: 's' }, 30_000_000_000, '2920-08-30T05:20:00.000Z'],
    [{ requireZone: true }, '2032-06-21T12:00', refused('timezone_aware')],
    [{ requireZone: true }, '2032-06-21T12:00+00:00', '2032-06-21T12:00:00.000Z'],
    [{ min: new Date(1000) }, 1, '1970-01-01T00:00:01.000Z'],
    [{ min: new Date(1000) }, 0, refused('greater_than_equal')],
    [{ max: new Date(1000) }, 2, refused('less_than_equal')],
  ])('with %o reads %o as %o', (options, input, expected) => {
    expect(read(input, options)).toEqual(expected)
  })

  it.each(['Asia/Kolkata', 'America/Los_Angeles'])('takes text without a zone as UTC in %s too', (zone) => {
    vi.stubEnv('TZ', zone)
    onTestFinished(() => vi.unstubAllEnvs())
    expect(new Date('2032-06-21T12:00').toISOString()).not.toBe('2032-06-21T12:00:00.000Z')
    expect(read('2032-06-21T12:00')).toBe('2032-06-21T12:00:00.000Z')
  })

  it('reads back what any Date writes', () => {
    const dates = fc.date({
      min: new Date('0001-01-01T00:00Z'),
      max: new Date('9999-12-31T00:00Z'),
      noInvalidDate: true,
    })
    fc.assert(
      fc.property(fc.noBias(dates), (date) => read(date.toISOString()) === date.toISOString()),
      seeded(300),
    )
  })

  it.each(['2032-06-21T12:00Z', 0])('refuses %o when strict', (input) => {
    expect(issuesOf(t.datetime().strict(), input)).toEqual(['datetime_type'])
  })
})
