import { describe, expect, it } from 'vitest'
import { DefinitionError, Model, t, validate } from '../..'

const percent = (hooks) =>
  t.custom({
    from: t.string(),
    is: (value) => typeof value === 'number',
    decode: Number.parseFloat,
    encode: (value) => `${value}%`,
    ...hooks,
  })

describe("a custom type's refine", () => {
  const type = percent({
    refine: (value, ctx) => (value <= 100 ? Math.round(value) : ctx.fail('Too much', { code: 'too_much' })),
  })

  it('meets decoded and given values alike', () => {
    expect(['1.4%', 1.4].map(type.parse)).toEqual([1, 1])
    expect(type.safeParse('101%').issues).toMatchObject([{ code: 'too_much', input: '101%' }])
    expect(type.safeParse(101).issues).toMatchObject([{ code: 'too_much', input: 101 }])
  })

  it('spares a default, but not from validate', () => {
    const share = Model({ size: type.default('200%') }).parse({})
    expect(share.size).toBe(200)
    expect(() => validate(share)).toThrow('Too much')
  })
})

describe("a custom type's checkOptions", () => {
  const failingWith = (error) =>
    percent({
      checkOptions() {
        throw error
      },
    })

  it('has its DefinitionError placed, and any other error left as it is', () => {
    class Share extends Model({ size: failingWith(new DefinitionError('max is wrong.')) }) {}
    expect(() => Share.parse({})).toThrow('Share.size: max is wrong.')
    expect(() => failingWith(new RangeError('A bug')).parse(1)).toThrow(RangeError)
  })
})
