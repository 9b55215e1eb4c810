import { describe, expect, it } from 'vitest'
import { Model, t } from '../index'

const messagesOf = (type, input) => type.safeParse(input).issues.map(({ message }) => message)

describe('messages', () => {
  it('replace the wording of a code, as text or through a function', () => {
    const messages = {
      missing: 'Fyll ut',
      string_too_short: ({ path, params, input }) => `${path}: ${input} < ${params.minLength}`,
      int_type: () => undefined,
    }
    const Form = Model({ a: t.int(), b: t.string({ minLength: 2 }), c: t.int() }, { messages })
    expect(messagesOf(Form, { b: 'x', c: null })).toEqual(['Fyll ut', 'b: x < 2', 'Expected an integer'])
  })

  it('reach nested models, where the nearest wins', () => {
    const Inner = Model({ a: t.int(), b: t.int() }, { messages: { missing: 'inner' } })
    const Outer = Model({ inner: Inner }, { messages: { missing: 'outer', int_type: 'outer' } })
    expect(messagesOf(Outer, { inner: { b: null } })).toEqual(['inner', 'outer'])
  })

  it("leave a check's own words alone", () => {
    const fields = { a: t.int().check(() => false), b: t.int().check(() => 'Mine') }
    expect(messagesOf(Model(fields, { messages: { value_error: 'General' } }), { a: 1, b: 1 })).toEqual([
      'General',
      'Mine',
    ])
  })
})
