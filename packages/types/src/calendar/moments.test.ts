import { describe, expect, it } from 'vitest'
import { strictJsonVerdict, verdict } from '../../test/verdict'
import { Temporal, t } from '..'

const types = [t.instant(), t.zonedDatetime(), t.plainDatetime()]
const [AWARE, NAIVE, UNREADABLE] = ['timezone_aware', 'timezone_naive', 'datetime_parsing']
const D = '2032-06-21T'
const BERLIN = `${D}14:00:00+02:00[Europe/Berlin]`
const all = (outcome) => [outcome, outcome, outcome]
const inUtc = (text) => [text, text, NAIVE]

describe('t.instant, t.zonedDatetime and t.plainDatetime', () => {
  it.each([
    [`${D}14:00:00.123456+02:00`, [`${D}12:00:00.123456Z`, `${D}14:00:00.123456+02:00`, NAIVE]],
    [`${D}12:00:00.5-00:30`, [`${D}12:30:00.500000Z`, `${D}12:00:00.500000-00:30`, NAIVE]],
    [`${D}12:00:00.0000001+00:00`, inUtc(`${D}12:00:00.000000100Z`)],
    ['2032-06-21 12:00:00,250000000000', [AWARE, AWARE, `${D}12:00:00.250000`]],
    [`${D}12:00:00.0000000001Z`, all(UNREADABLE)],
    ['1969-12-31T23:59:59.999999', [AWARE, AWARE, '1969-12-31T23:59:59.999999']],
    ['2032-06-21 14:00:00.123456+02', [`${D}12:00:00.123456Z`, `${D}14:00:00.123456+02:00`, NAIVE]],
    ['1890-06-21 12:00:00+00:53:28', ['1890-06-21T11:06:32Z', UNREADABLE, NAIVE]],
    ['2032-06-21', [AWARE, AWARE, `${D}00:00:00`]],
    [BERLIN, [`${D}12:00:00Z`, BERLIN, NAIVE]],
    [`${D}12:00:00Z[Europe/Berlin]`, [`${D}12:00:00Z`, BERLIN, NAIVE]],
    [`${D}14:00:00+01:00[Europe/Berlin]`, all(UNREADABLE)],
    [`${D}14:00:00+02:00[Europe/Atlantis]`, all(UNREADABLE)],
    [`${D}14:00:00[Europe/Berlin]`, all(UNREADABLE)],
    ['0001-01-01T00:00:00+02:00', [UNREADABLE, '0001-01-01T00:00:00+02:00', NAIVE]],
    ['0000-12-31T00:00:00', [AWARE, AWARE, UNREADABLE]],
    ['2032-02-30T00:00:00Z', all('datetime_from_date_parsing')],
    [1971432000.123456, inUtc(`${D}12:00:00.123456Z`)],
    ['1971432000123', inUtc(`${D}12:00:00.123000Z`)],
    [-0.5, inUtc('1969-12-31T23:59:59.500000Z')],
    [1e300, all(UNREADABLE)],
    [NaN, all(UNREADABLE)],
    [new Date(5), inUtc('1970-01-01T00:00:00.005000Z')],
    [new Date(NaN), all(UNREADABLE)],
    [Temporal.Instant.from(`${D}12:00Z`), inUtc(`${D}12:00:00Z`)],
    [Temporal.ZonedDateTime.from(BERLIN).withCalendar('gregory'), [`${D}12:00:00Z`, BERLIN, NAIVE]],
    [Temporal.PlainDateTime.from(`${D}12:00`).withCalendar('gregory'), [AWARE, AWARE, `${D}12:00:00`]],
    [true, all('datetime_type')],
    [null, all('datetime_type')],
  ])('read an input (%#)', (input, expected) => expect(types.map((type) => verdict(type, input))).toEqual(expected))

  it.each([
    [`${D}12:00:00Z`, inUtc(`${D}12:00:00Z`)],
    [`${D}12:00:00`, [AWARE, AWARE, `${D}12:00:00`]],
    [BERLIN, [UNREADABLE, BERLIN, UNREADABLE]],
    [`${D}12:00Z`, all(UNREADABLE)],
    [1971432000, all('datetime_type')],
  ])('take from strict JSON only what the schema states: %s', (input, expected) => {
    expect(types.map((type) => strictJsonVerdict(type, input))).toEqual(expected)
  })

  it('take only their own values in a strict parse', () => {
    for (const input of [`${D}12:00:00Z`, new Date(0)]) {
      expect(types.map((type) => verdict(type, input, { strict: true }))).toEqual(all('datetime_type'))
    }
  })

  it('tell apart the two times that a clock shows when it goes back', () => {
    const texts = ['+02:00', '+01:00'].map((offset) => `2032-10-31T02:30:00${offset}[Europe/Berlin]`)
    expect(texts.map((text) => verdict(t.zonedDatetime(), text))).toEqual(texts)
  })

  it('hold a zoned datetime to bounds by its moment', () => {
    const type = t.zonedDatetime({ lt: `${D}12:00:00.000001Z` })
    expect([BERLIN, `${D}11:00:01-01:00`].map((text) => verdict(type, text))).toEqual([BERLIN, 'less_than'])
  })
})
