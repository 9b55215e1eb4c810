import { describe, expect, it } from 'vitest'
import { issuesOf } from '../../../../../test/outcomes'
import { t } from '../../index'

// Generated code tests a field or an item by itself, before it calls the rule.
const asItem = (type, input) => t.array(type).safeParse([input]).issues?.[0]

describe.each(['int', 'number', 'bigint'])('the bounds of t.%s', (kind) => {
  const value = (number) => (kind === 'bigint' ? BigInt(number) : number)

  it.each([
    [{ min: 3 }, 3, 2, 'greater_than_equal'],
    [{ max: 3 }, 3, 4, 'less_than_equal'],
    [{ gt: -3 }, -2, -3, 'greater_than'],
    [{ lt: 0 }, -1, 0, 'less_than'],
    [{ multipleOf: 3 }, -6, 7, 'multiple_of'],
  ])('%o takes %d and refuses %d', (options, good, bad, code) => {
    expect(asItem(t[kind](options), value(good))).toBeUndefined()
    expect(asItem(t[kind](options), value(bad))).toMatchObject({ code, params: options })
    expect(asItem(t[kind](options), String(bad))).toMatchObject({ code, input: String(bad) })
  })
})

describe('bounds', () => {
  it.each([
    [0.07, 0.01, true],
    [3e-7, 1e-7, true],
    [0.3, 0.1, true],
    [0, 0.1, true],
    [1e21, 5, true],
    [1e308, 5e-324, true],
    [0.075, 0.01, false],
    [0.1 + 0.2, 0.1, false],
  ])('divide in decimal: %d by %d', (value, multipleOf, isValid) => {
    expect(asItem(t.number({ multipleOf }), value) === undefined).toBe(isValid)
  })

  it('are never met by NaN', () => {
    for (const options of [{ min: 0 }, { max: 0 }, { gt: 0 }, { lt: 0 }, { multipleOf: 1 }]) {
      expect(asItem(t.number({ ...options, allowInfNan: true }), NaN)).toBeDefined()
    }
  })

  it('are text in the issues of a bigint, which JSON can hold', () => {
    const { issues } = t.bigint({ min: 2n ** 64n }).safeParse('1')
    expect(JSON.parse(JSON.stringify(issues))[0].params).toEqual({ min: '18446744073709551616' })
  })

  it('are exact for a bigint', () => {
    expect(issuesOf(t.bigint({ max: 2n ** 64n }), 2n ** 64n + 1n)).toEqual(['less_than_equal'])
  })
})
