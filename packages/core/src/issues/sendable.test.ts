import { inspect } from 'node:util'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { randomType, seeded } from '../../../../test/random'
import { t } from '../index'

const cyclic = {}
cyclic.a = cyclic.b = cyclic
const nested = (wrap, levels) => Array.from({ length: levels }).reduce(wrap, 1)

const AWKWARD = {
  deep: nested((inner) => [inner], 20_000),
  deepObject: nested((inner) => ({ id: inner }), 20_000),
  doubling: nested((inner) => [inner, inner], 12),
  cyclic,
  bigint: 10n ** 30n,
  holdsBigint: [{ n: 1n }],
  longText: 'x'.repeat(100_000),
  longKey: { ['k'.repeat(100_000)]: [] },
  bytes: new Uint8Array(5000),
  refusing: {
    toJSON() {
      throw new Error('No')
    },
  },
}

describe('JSON.stringify of issues', () => {
  it('succeeds for any type and input, and writes a bounded amount for each issue', () => {
    const inputs = fc.tuple(fc.constantFrom(...Object.keys(AWKWARD)), fc.constantFrom('', 'id', '0'))
    let seen = 0
    const property = fc.property(randomType(), fc.array(inputs, { minLength: 4, maxLength: 4 }), ({ type }, given) => {
      for (const [name, key] of given) {
        const input = AWKWARD[name]
        const { issues = [] } = type.safeParse(key === '' ? input : key === '0' ? [input, input] : { [key]: input }, {
          maxIssues: 20,
        })
        seen += issues.length
        for (const issue of issues) expect(JSON.stringify(issue).length).toBeLessThan(10_000)
      }
    })
    fc.assert(property, seeded(60))
    expect(seen).toBeGreaterThan(150)
  })

  it.each(Object.keys(AWKWARD))('succeeds for %s as the input, a param or a cause, and keeps the input', (name) => {
    const value = AWKWARD[name]
    const refusing = t.int().check((_, ctx) => ctx.fail('No', { params: { value }, cause: value }))
    const { issues } = t.tuple([t.null(), refusing]).safeParse([value, 1])
    expect(issues[0].input === value).toBe(true)
    expect(JSON.stringify(issues).length).toBeLessThan(20_000)
    expect(inspect(issues)).toContain('none_required')
  })

  it('writes a small input whole', () => {
    const input = { a: [1, null, new Date(0)], b: 'text' }
    const [issue] = t.int().safeParse(input).issues
    expect(JSON.stringify(issue)).toBe(JSON.stringify({ ...issue }))
  })
})
