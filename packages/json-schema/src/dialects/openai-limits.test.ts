import { t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { jsonSchema } from '../index'

const texts = (count, length) => Array.from({ length: count }, (_, index) => String(index).padEnd(length, 'x'))
const describing = (fields) => () => jsonSchema(t.object(fields), { target: 'openai-strict' })

describe("openai-strict's limits on text", () => {
  it('allow 15,000 characters in an enum of over 250 values', () => {
    expect(describing({ a: t.enum(texts(300, 60)).optional() })).toThrow('allows 15000 characters')
    expect(describing({ a: t.enum(texts(300, 50)) })).not.toThrow()
    expect(describing({ a: t.enum(texts(250, 100)) })).not.toThrow()
  })

  it('allow 120,000 characters in names, enum values, constants and the names of definitions', () => {
    const fields = (id) => ({
      a: t.enum(texts(100, 600)),
      ['b'.repeat(9_996)]: t.literal('c'.repeat(50_000)),
      d: t.int().meta({ id }),
    })
    expect(describing(fields('Id'))).not.toThrow()
    expect(describing(fields('Ids'))).toThrow('there are 120001')
  })
})
