import { Temporal as OtherTemporal } from 'temporal-polyfill/full/implementation'
import { describe, expect, it } from 'vitest'
import { strictJsonVerdict, verdict } from '../../test/verdict'
import { Temporal, t } from '..'

describe('t.time', () => {
  it.each([
    ['12:30', '12:30:00'],
    ['12:30:00,5', '12:30:00.5'],
    ['23:59:59.9999999999', '23:59:59.999999999'],
    ['12:30Z', 'timezone_naive'],
    ['12:30:00+02:00', 'timezone_naive'],
    ['12', 'time_parsing'],
    ['1230', 'time_parsing'],
    ['T12:30', 'time_parsing'],
    ['12:30:60', 'time_parsing'],
    ['12:30:00.', 'time_parsing'],
    ['2032-06-21T12:30', 'time_parsing'],
    [3600, 'time_type'],
  ])('reads %o as %s', (input, expected) => expect(verdict(t.time(), input)).toBe(expected))

  it('takes only the JSON form in strict JSON, and only a PlainTime when otherwise strict', () => {
    expect(strictJsonVerdict(t.time(), '12:30:00.5')).toBe('12:30:00.5')
    expect(strictJsonVerdict(t.time(), '12:30:00,5')).toBe('time_parsing')
    expect(verdict(t.time().strict(), '12:30')).toBe('time_type')
  })

  it("turns another Temporal's time into its own", () => {
    const value = t.time().parse(new OtherTemporal.PlainTime(1, 2, 3, 4, 5, 6))
    expect(value).toBeInstanceOf(Temporal.PlainTime)
    expect(String(value)).toBe('01:02:03.004005006')
  })
})
