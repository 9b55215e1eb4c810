import { describe, expect, it } from 'vitest'
import { jsonSchema, t } from './index'

describe('the patterns in our own schemas', () => {
  it('have no look-around, which OpenAI, RE2 and Rust refuse', () => {
    const bare = Object.entries(t).flatMap(([name, build]) =>
      /array|set|record|map|tuple|union|object|json|lazy|literal|enum|instanceOf|custom|codec|template/.test(name)
        ? []
        : build(),
    )
    const decimals = [{ maxDigits: 5 }, { maxDigits: 5, decimalPlaces: 2 }, { decimalPlaces: 0 }].map((options) =>
      t.decimal(options),
    )
    const others = [
      t.uuid({ version: 4 }),
      t.map(t.number(), t.int()),
      ...['hex', 'base64url'].map((encoding) => t.bytes({ encoding })),
    ]
    for (const mode of ['input', 'output']) {
      expect(JSON.stringify(jsonSchema(t.tuple([...bare, ...decimals, ...others]), { mode }))).not.toMatch(/\(\?<?[=!]/)
    }
  })

  it.each([1, 2, 5])("count a decimal's %i digits as the parser does", (maxDigits) => {
    const type = t.decimal({ maxDigits })
    const pattern = new RegExp(jsonSchema(type, { mode: 'output' }).pattern)
    for (const whole of ['0', '-1', '10', '1234', '12340', '123456']) {
      for (const fraction of ['', '.0', '.5', '.50', '.05', '.1234', '.12345', '.123450', '.123456']) {
        expect(pattern.test(whole + fraction), whole + fraction).toBe(type.safeParse(whole + fraction).success)
      }
    }
  })
})
