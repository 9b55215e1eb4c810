import { Model, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { jsonSchema } from '../index'

const both = (type) => ['input', 'output'].map((mode) => jsonSchema(type, { mode }))

describe('the schema of', () => {
  it('a codec is that of its wire type, default included', () => {
    const Cents = t.codec(t.number(), t.int(), { decode: (euros) => euros * 100, encode: (cents) => cents / 100 })
    for (const schema of both(t.object({ tip: Cents.default(50) })))
      expect(schema.properties.tip).toEqual({ type: 'number', default: 0.5 })
  })

  it('a transform is that of its input when read, and of its result when written', () => {
    const [input, output] = both(
      t.object({
        n: t
          .int()
          .transform((n) => n / 2, t.number())
          .default(3),
      }),
    )
    expect([input.properties.n.type, input.properties.n.default]).toEqual(['integer', undefined])
    expect(output.properties.n).toEqual({ type: 'number', default: 3 })
  })

  it('a caught field is optional when read', () => {
    expect(both(t.object({ n: t.int().catch(0) })).map(({ required }) => required)).toEqual([undefined, ['n']])
  })

  it('typed extras is in additionalProperties', () => {
    for (const schema of both(Model({}, { extra: t.boolean() })))
      expect(schema.additionalProperties).toEqual({ type: 'boolean' })
  })

  it('an alias that is a path nests', () => {
    const at = (...path) => t.boolean().alias({ path })
    const [read, written] = both(t.object({ a: at('x', 'a'), b: at('x', 'y', 'b').optional() }))
    const y = { type: 'object', properties: { b: { type: 'boolean' } } }
    const around = (inner) => ({
      x: { type: 'object', properties: { a: { type: 'boolean' }, y: inner }, required: ['a'] },
    })
    // In an input, a null on the way to a field is that field's absence.
    expect([read.properties, read.required]).toEqual([around({ anyOf: [y, { type: 'null' }] }), ['x']])
    expect([written.properties, written.required]).toEqual([around(y), ['x']])
  })

  it("a union's fallback leaves out the known tags", () => {
    const Pet = t.union([t.object({ kind: t.literal('cat') })], { discriminator: 'kind', fallback: t.object({}) })
    expect(jsonSchema(Pet).anyOf[1].not).toEqual({
      type: 'object',
      properties: { kind: { enum: ['cat'] } },
      required: ['kind'],
    })
  })
})
