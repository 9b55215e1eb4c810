import { Model, t } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../../test/random'
import { fromJson, safeFromJson } from '..'

class Item extends Model({ sku: t.string(), count: t.int() }, { extra: 'forbid' }) {}
class Order extends Model({ id: t.int().alias('order_id'), items: t.array(Item) }) {}

function places(type, text, options) {
  const { issues } = safeFromJson(type, text, { locate: true, ...options })
  return issues.map(({ code, position }) => `${position.line}:${position.column} ${code}`)
}

describe('locate', () => {
  const text = `{
  "items": [
    { "sku": "a]\\"}", "count": 1 },
    { "sku": 7, "size": "L" }
  ],
  "order_id": "x"
}`

  it.each([
    ['LF', text],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['a byte order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('points at a wrong value, the object that lacks a field, and an unknown key, with %s', (_, input) => {
    expect(places(Order, input)).toEqual([
      '6:15 int_parsing',
      '4:14 string_type',
      '4:5 missing',
      '4:17 extra_forbidden',
    ])
  })

  it('counts characters in a column, and gives an offset that indexes the given string', () => {
    const input = '\ufeff["😀", 1]'
    const [{ position }] = safeFromJson(t.array(t.string()), input, { locate: true }).issues
    expect(position).toEqual({ line: 1, column: 7, offset: input.indexOf('1') })
  })

  it.each([
    ['the last of two equal keys', t.record(t.int()), '{"a":1,"\\u0061":[]}', '1:17 int_type'],
    ['a key named like a built-in', t.record(t.int()), '{"x":1,"constructor":[]}', '1:22 int_type'],
    ['the whole value', t.int(), ' \n []', '2:2 int_type'],
    ['the string that holds JSON', t.array(t.json(t.array(t.int()))), '[ "[1, []]"]', '1:3 int_type'],
    ['a secret key', t.map(t.secret(), t.int()), '{"a":1,"b":[]}', '1:12 int_type'],
    ['a syntax error', t.int(), '[\n1,]', '2:2 json_invalid'],
    ['bytes that are not UTF-8', t.string(), Uint8Array.of(34, 97, 0xe9, 34), '1:3 json_invalid'],
    ['an input that is no text', t.int(), 7, '1:1 json_type'],
  ])('finds %s', (_, type, input, place) => expect(places(type, input)).toEqual([place]))

  it('finds a field whose path has its name and not its alias', () => {
    const Named = Model({ a: t.int().alias('b'), b: t.int().alias('a') }, { pathsByAlias: false })
    expect(places(t.array(Named), '[{"a":1,"b":[]}]')).toEqual(['1:13 int_type'])
  })

  it("gives the start for another engine's text that is not JSON", () => {
    expect(places(t.array(t.int()), '[[', { json: { parse: () => [[]] } })).toEqual(['1:1 int_type'])
  })

  it('passes over a value of any depth', () => {
    const deep = '['.repeat(50_000) + ']'.repeat(50_000)
    expect(places(t.object({ a: t.int() }), `{"b":${deep},"a":{}}`)).toEqual(['1:100011 int_type'])
  })

  it('reaches the error that fromJson throws, and is off by default', () => {
    expect(() => fromJson(t.int(), '[]', { locate: true })).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining({ position: { line: 1, column: 1, offset: 0 } })] }),
    )
    expect(safeFromJson(t.int(), '[]').issues[0]).not.toHaveProperty('position')
  })

  it('points at the text of each refused value, in any document', () => {
    const isFlag = (value) => typeof value === 'boolean'
    const Tree = t.lazy(() =>
      t.union([t.array(Tree), t.record(Tree), t.unknown().check((value) => !isFlag(value) && Object(value) !== value)]),
    )
    const property = fc.property(fc.jsonValue({ maxDepth: 3 }), fc.nat(2), (value, indent) => {
      const json = JSON.stringify([value, true], undefined, indent)
      const flags = safeFromJson(Tree, json, { locate: true }).issues.filter(({ input }) => isFlag(input))
      expect(flags).not.toEqual([])
      for (const { input, position } of flags) expect(json.startsWith(String(input), position.offset)).toBe(true)
    })
    fc.assert(property, seeded(60))
  })
})
