import { inspect } from 'node:util'
import { copy, t as core, equals, Model, validate } from '@modelcast/core'
import { hash } from '@modelcast/frozen'
import { fromJson, pack, toJson, toJsonValue, unpack } from '@modelcast/json'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../test/random'
import { CATALOGUE } from '../test/catalogue'
import { t } from '.'

describe.each(CATALOGUE)('%s', (_, type) => {
  class Holder extends Model({ value: type }, { frozen: true }) {}

  it('makes test data that needs no filtering', () => {
    for (const input of fc.sample(type.def.arbitrary(fc), seeded(40))) expect(() => type.parse(input)).not.toThrow()
  })

  it('comes back equal, with the same hash, from JSON, a worker and a copy', () => {
    const property = fc.property(arbitrary(Holder), (holder) => {
      validate(holder)
      const json = { duration: 'seconds' } as const
      for (const other of [
        fromJson(Holder, toJson(holder), { strict: true }),
        fromJson(Holder, toJson(holder, { json }), { strict: true, json }),
        unpack(Holder, structuredClone(pack(holder))),
        copy(holder, { deep: true }),
      ]) {
        expect(equals(other, holder)).toBe(true)
        expect(hash(other)).toBe(hash(holder))
      }
    })
    fc.assert(property, seeded(12))
  })

  it('is equal only where its JSON is', () => {
    const property = fc.property(arbitrary(Holder), arbitrary(Holder), (a, b) => {
      expect(equals(a, b)).toBe(toJson(a) === toJson(b))
    })
    fc.assert(property, seeded(12))
  })

  it('is absent where a form leaves it blank, or where null means absent', () => {
    const Draft = Model({ value: type.optional() })
    expect(Draft.parse({ value: '' }, { source: 'form' }).value).toBeUndefined()
    expect(Draft.parse({ value: null }, { nullAsAbsent: true }).value).toBeUndefined()
  })

  it('gives an issue, never an exception, for any input', () => {
    const anything = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true })
    fc.assert(
      fc.property(anything, (input) => typeof type.safeParse(input).success === 'boolean'),
      seeded(40),
    )
  })
})

describe('stored forms', () => {
  class Stored extends Model(
    { date: t.date(), time: t.time(), duration: t.duration(), decimal: t.decimal(), url: t.url() },
    { frozen: true },
  ) {}
  const text =
    '{"date":"2032-06-21","time":"12:30:00.5","duration":"-P1DT2H0.25S","decimal":"0.00000001","url":"https://example.com/"}'

  it('never change', () => {
    expect(toJson(fromJson(Stored, text))).toBe(text)
    expect(hash(fromJson(Stored, text))).toMatchInlineSnapshot(`4170460377`)
  })
})

describe('console.log', () => {
  it.each([
    ['Temporal.PlainDate <2032-06-21>', t.date(), '2032-06-21'],
    ['Temporal.PlainTime <12:30:00>', t.time(), '12:30'],
    ['Temporal.Duration <PT1M30S>', t.duration(), 90],
  ])('shows %s', (shown, type, input) => expect(inspect(type.parse(input))).toBe(shown))
})

describe('in containers', () => {
  it('a union writes each value by its own member', () => {
    const type = core.array(core.union([t.date(), t.time(), t.duration(), t.decimal({ decimalPlaces: 1 }), t.ip()]))
    const values = type.parse(['2032-06-21', '12:30', 'PT60M', '7', '::0'])
    expect(toJsonValue(values, { type })).toEqual(['2032-06-21', '12:30:00', 'PT1H', '7.0', '::'])
  })

  it('a value serves as a key, and equal values are duplicates', () => {
    const type = core.map(t.date(), t.decimal())
    expect(toJson(fromJson(type, '{"2032-06-21":1.5}', { strict: true }), { type })).toBe('{"2032-06-21":"1.5"}')
    expect(core.array(t.decimal(), { unique: true }).safeParse(['1.0', 1]).issues[0].code).toBe('unique_items')
  })
})
