import { Model, t } from '@modelcast/core'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { fromJson, safeFromJson } from '../index'

class Cat extends Model({ kind: t.literal('cat'), lives: t.int().check((lives) => lives > 0) }) {}
class Box extends Model({
  kind: t.literal('box'),
  holds: t.union([Cat, t.lazy(() => Box)], { discriminator: 'kind' }),
}) {}

/** Whether a text was handed to `JSON.parse` whole. */
function fallsBack(text) {
  const parse = vi.spyOn(JSON, 'parse')
  fromJson(Box.meta({}), text)
  return parse.mock.calls.some(([given]) => given === text)
}

afterEach(() => vi.restoreAllMocks())

describe('the generated reader', () => {
  it('reads usual text itself, in any order and with any white space', () => {
    const box = { other: [{ a: 'é\n' }], holds: { lives: 9, kind: 'cat' }, kind: 'box' }
    expect(fallsBack(JSON.stringify(box))).toBe(false)
    expect(fallsBack(JSON.stringify(box, undefined, '\t'))).toBe(false)
  })

  it('never finishes a text that is cut off with the rest of an earlier one', () => {
    const text = '{"kind":"cat","other":[true,"abc"],"lives":12}'
    for (let length = 1; length < text.length; length++) {
      const type = Cat.meta({})
      fromJson(type, text)
      expect(safeFromJson(type, text.slice(0, length)).issues[0].code).toBe('json_invalid')
    }
  })

  // In the second model, a key's units spell NaN as a double.
  it.each([[['a', '', 'quantity', 'quantity_2', 'a"b']], [['a', '翻翻翻翻翻', '\ufff5\ufff5\ufff5\ufff5', 'é😀']]])(
    'takes no other key for the one that is declared next, among %j',
    (keys) => {
      const type = t.object(Object.fromEntries(keys.map((key) => [key, t.int().optional()])))
      const values = Object.fromEntries(keys.map((key, index) => [key, index]))
      const text = JSON.stringify(values)
      expect(fromJson(type.meta({}), text)).toEqual(values)
      for (let at = 0; at < text.length; at++) {
        for (const changed of [text.slice(0, at), `${text.slice(0, at)}x${text.slice(at + 1)}`]) {
          const { data, issues } = safeFromJson(type.meta({}), changed)
          const byEngine = safeFromJson(type, changed, { json: { parse: JSON.parse } })
          expect({ data, issues }).toEqual({ data: byEngine.data, issues: byEngine.issues })
        }
      }
    },
  )

  it.each([2 ** 16 - 1, 2 ** 16])(
    'reads a text of %i characters itself, when it ends where a key may follow',
    (length) => {
      const type = t.object({ a: t.int(), b: t.int().optional() })
      const text = '{"a":1}'.padStart(length)
      const parse = vi.spyOn(JSON, 'parse')
      expect(fromJson(type, text)).toEqual({ a: 1 })
      expect(parse).not.toHaveBeenCalled()
    },
  )

  it('leaves a very wide model to JSON.parse', () => {
    const keys = Array.from({ length: 400 }, (_, n) => `field_${n}`)
    const Wide = Model(Object.fromEntries(keys.map((key) => [key, t.int()])))
    const values = Object.fromEntries(keys.map((key, n) => [key, n]))
    const text = JSON.stringify(values)
    const parse = vi.spyOn(JSON, 'parse')
    expect({ ...fromJson(Wide, text) }).toEqual(values)
    expect(parse).toHaveBeenCalledWith(text)
    expect({ ...fromJson(t.array(Wide), `[${text}]`)[0] }).toEqual(values)
  })

  it('gives up on tags that it would have to look ahead for at every level', () => {
    const nested = (depth) => (depth > 0 ? { holds: nested(depth - 1), kind: 'box' } : { kind: 'cat', lives: 1 })
    expect(fallsBack(JSON.stringify(nested(100)))).toBe(true)
  })

  it('passes over any number of members and escapes, and refuses a long string that never ends', () => {
    const others = Array.from({ length: 1000 }, (_, n) => `"k${n}":${n}`).join(',')
    const start = `{"kind":"cat",${others},"long":"${'abcde\\n'.repeat(200_000)}`
    expect(fromJson(Cat.meta({}), `${start}","lives":1}`).lives).toBe(1)
    expect(safeFromJson(Cat.meta({}), start).issues[0].message).toContain('cut off')
  })
})
