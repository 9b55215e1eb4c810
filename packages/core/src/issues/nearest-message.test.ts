import { afterEach, describe, expect, it } from 'vitest'
import { definitionProblem } from '../../../../test/outcomes'
import { configure, Model, t } from '../index'

const messagesOf = (type, input, options?) => type.safeParse(input, options).issues.map(({ message }) => message)
afterEach(() => configure({ messages: undefined }))

describe('messages', () => {
  it("takes the nearest: a check's, the type's, the innermost model's, the call's, the process's", () => {
    const failing = t.int().check(() => false)
    const of = (value_error) => ({ messages: { value_error } })
    const own = t.int().check(() => 'check')
    const inner = t.object(
      { a: own.messages({ value_error: 'type' }), b: failing.messages({ value_error: 'type' }), c: failing },
      of('model'),
    )
    const type = t.object({ inner, d: failing, e: t.int() })
    configure({ messages: { value_error: 'process', missing: 'process' } })
    const messages = messagesOf(type, { inner: { a: 1, b: 1, c: 1 }, d: 1 }, of('call'))
    expect(messages).toEqual(['check', 'type', 'model', 'call', 'process'])
  })

  it("goes on to the call's when a function gives none", () => {
    const type = t.int().messages({ int_type: () => undefined })
    expect(messagesOf(type, null, { messages: { int_type: 'call' } })).toEqual(['call'])
  })

  it('words the absence of a field or of an item', () => {
    const named = t.string().messages({ missing: 'Name?' }).alias('n')
    expect(messagesOf(t.object({ name: named }), {})).toEqual(['Name?'])
    expect(messagesOf(t.tuple([t.int().messages({ missing: 'First?' })]), [])).toEqual(['First?'])
  })

  it('words a check that waits', async () => {
    const type = t.int().checkAsync(async () => false)
    const { issues } = await type.messages({ value_error: 'No' }).safeParseAsync(1)
    expect(issues[0].message).toBe('No')
  })

  it('words a check that has a code but no message as a value_error', () => {
    const type = t.int().check(() => false, { code: 'odd' })
    expect(messagesOf(type, 1, { messages: { value_error: 'Nein' } })).toEqual(['Nein'])
  })

  it("applies a model's messages to keys that clash", () => {
    const type = t.object({}, { messages: { key_conflict: 'Twice' } })
    expect(messagesOf(type, new URLSearchParams('a=1&a.b=2'), { source: 'query' })).toEqual(['Twice'])
  })

  it("applies the process's to a constructor, until they are taken back", () => {
    class User extends Model({ id: t.int() }) {}
    configure({ messages: { missing: 'Fehlt' } })
    configure({})
    expect(() => new User({})).toThrow('id: Fehlt')
    configure({ messages: undefined })
    expect(() => new User({})).toThrow('id: This field is required')
  })

  it('refuses what is no set of messages', () => {
    expect(definitionProblem(() => t.int().messages('Wrong').parse(1))).toMatch(/\.messages takes an object/)
    expect(() => t.int().parse(1, { messages: 'de' })).toThrow(/option messages must be/)
    expect(() => configure({ messages: { missing: 1 } })).toThrow(/configure takes/)
  })
})
