import { t as core, equals, Model } from '@modelcast/core'
import { fromJson, safeFromJson, toJson } from '@modelcast/json'
import { Temporal as OtherTemporal } from 'temporal-polyfill/full/implementation'
import { describe, expect, it } from 'vitest'
import { strictJsonVerdict, verdict } from '../../test/verdict'
import { Temporal, t } from '..'

describe('t.duration', () => {
  it.each([
    ['PT100H', 'P4DT4H'],
    ['P1Y2M3W4D', 'P450D'],
    ['+P1,5D', 'P1DT12H'],
    ['-PT0.5S', '-PT0.5S'],
    ['PT1S1H', 'PT1H1S'],
    ['P999999999DT0.000000001S', 'P999999999DT0.000000001S'],
    ['01:30', 'PT1H30M'],
    ['100:00:00.5', 'P4DT4H0.5S'],
    ['2 Days', 'P2D'],
    ['-1 day, 23:00:00', '-PT1H'],
    [90, 'PT1M30S'],
    [0.1 + 0.2, 'PT0.3S'],
    [-0, 'PT0S'],
    [Temporal.Duration.from({ weeks: 1, minutes: 90 }), 'P7DT1H30M'],
  ])('reads %o as %s', (input, expected) => expect(verdict(t.duration(), input)).toBe(expected))

  it.each([
    ...['PT', 'p1d', 'P-1D', 'P1.5DT1H', 'PT.5S', 'P1H', '1:30', '01:60', '1d 24:00:00', '1.5d', '3600', '01:00:00Z'],
    ...['P1000000000D', `PT${'9'.repeat(400)}S`, 1e14, Number.NaN, Number.POSITIVE_INFINITY],
    Temporal.Duration.from({ years: 3_000_000 }),
  ])('refuses %o', (input) => expect(verdict(t.duration(), input)).toBe('time_delta_parsing'))

  it('refuses a boolean, also where the call asks for coercion', () => {
    expect(verdict(t.duration(), true, { strict: false })).toBe('time_delta_type')
  })

  it.each([
    ['-P1DT0.5S', '-P1DT0.5S'],
    ['01:30:00', 'time_delta_parsing'],
    [90, 'time_delta_type'],
  ])('reads %o in strict JSON as %s', (input, expected) =>
    expect(strictJsonVerdict(t.duration(), input)).toBe(expected),
  )

  it("turns another Temporal's duration into its own", () => {
    expect(t.duration().parse(OtherTemporal.Duration.from('PT1H'))).toBeInstanceOf(Temporal.Duration)
  })

  it('is equal to one of the same length in other units', () => {
    class Job extends Model({ timeout: t.duration() }) {}
    const assigned = Object.assign(new Job({ timeout: 'PT1S' }), { timeout: Temporal.Duration.from('PT90M') })
    expect(equals(assigned, new Job({ timeout: 'PT1H30M' }))).toBe(true)
    expect(toJson(assigned)).toBe('{"timeout":"PT1H30M"}')
  })
})

describe("json: { duration: 'seconds' }", () => {
  const json = { duration: 'seconds' } as const
  class Job extends Model({ timeouts: core.array(t.duration()) }, { json }) {}

  it('writes numbers, from the config or the call', () => {
    const job = new Job({ timeouts: ['PT1M0.1S', '-P1D'] })
    expect(toJson(job)).toBe('{"timeouts":[60.1,-86400]}')
    expect(JSON.stringify(job)).toBe('{"timeouts":[60.1,-86400]}')
    expect(toJson(job.timeouts[0], { type: t.duration(), json })).toBe('60.1')
  })

  it('makes strict JSON take numbers, and only numbers', () => {
    const { issues } = safeFromJson(Job, '{"timeouts":[1.5,"PT1S"]}', { strict: true })
    expect(issues).toMatchObject([{ code: 'time_delta_type', path: ['timeouts', 1] }])
  })

  it('reads every digit of a long number', () => {
    expect(String(fromJson(t.duration(), '8640000000000.000000001'))).toBe('P100000000DT0.000000001S')
  })
})

it.each([false, true])('reads back the keys of a map that are written in seconds (strict: %s)', (strict) => {
  const json = { duration: 'seconds' }
  const type = core.map(t.duration(), core.int())
  const Timings = Model({ counts: type }, { json })
  const timings = Timings.parse({ counts: { PT1S: 1, '-PT1M0.5S': 2, 'PT0.000000001S': 3 } })
  const text = '{"1":1,"-60.5":2,"1e-9":3}'
  expect(toJson(timings)).toBe(`{"counts":${text}}`)
  expect(equals(fromJson(Timings, toJson(timings), { strict }), timings)).toBe(true)
  expect(toJson(fromJson(type, text, { strict, json }), { type, json })).toBe(text)
  expect(safeFromJson(type, text, { strict }).success).toBe(false)
  expect(safeFromJson(t.duration(), '"1"', { strict, json }).success).toBe(!strict)
})
