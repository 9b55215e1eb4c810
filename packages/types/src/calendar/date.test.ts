import { Temporal as OtherTemporal } from 'temporal-polyfill/full/implementation'
import { describe, expect, it } from 'vitest'
import { strictJsonVerdict, verdict } from '../../test/verdict'
import { Temporal, t } from '..'

describe('t.date', () => {
  it.each([
    ['2032-06-21', '2032-06-21'],
    ['0001-01-01', '0001-01-01'],
    ['2032-06-21 00:00', '2032-06-21'],
    ['2032-06-21T00:00:00+02:00', '2032-06-21'],
    ['2032-06-21T00:00:00.0000001', '2032-06-21'],
    [1679616000, '2023-03-24'],
    ['1679616000000', '2023-03-24'],
    [-86400, '1969-12-31'],
    [new Date('2032-06-21T00:00Z'), '2032-06-21'],
    ['2032-06-21T00:00:00.000001', 'date_from_datetime_inexact'],
    [1679616000.00001, 'date_from_datetime_inexact'],
    [new Date('2032-06-21T00:00+02:00'), 'date_from_datetime_inexact'],
    ['2031-02-29', 'date_from_datetime_parsing'],
    ['20320621', 'date_from_datetime_parsing'],
    ['2032-06-21[u-ca=hebrew]', 'date_from_datetime_parsing'],
    [253402300800000, 'date_from_datetime_parsing'],
    [Number.NaN, 'date_from_datetime_parsing'],
    [new Date(Number.NaN), 'date_from_datetime_parsing'],
    ['0000-01-01', 'date_parsing'],
    [new Temporal.PlainDate(10000, 1, 1), 'date_parsing'],
    [false, 'date_type'],
    [{ year: 2032, month: 6, day: 21 }, 'date_type'],
  ])('reads %o as %s', (input, expected) => expect(verdict(t.date(), input)).toBe(expected))

  it.each([
    ['2032-06-21', '2032-06-21'],
    ['2032-06-21T00:00', 'date_parsing'],
    ['1679616000', 'date_parsing'],
    [1679616000, 'date_type'],
  ])('reads %o in strict JSON as %s', (input, expected) => expect(strictJsonVerdict(t.date(), input)).toBe(expected))

  it('takes only a PlainDate when strict', () => {
    expect(verdict(t.date().strict(), '2032-06-21')).toBe('date_type')
    expect(verdict(t.date().strict(), new Temporal.PlainDate(2032, 6, 21))).toBe('2032-06-21')
  })

  it("turns another Temporal's date, in any calendar, into its own", () => {
    const value = t.date().parse(new OtherTemporal.PlainDate(2032, 6, 21, 'hebrew'))
    expect(value).toBeInstanceOf(Temporal.PlainDate)
    expect(String(value)).toBe('2032-06-21')
  })
})
