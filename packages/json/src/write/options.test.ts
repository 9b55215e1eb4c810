import { dump, Model, t } from '@modelcast/core'
import { describe, expect, it } from 'vitest'
import { toJson, toJsonValue } from '..'

describe('excludeComputed', () => {
  let reads = 0
  class Square extends Model({ side: t.int() }, { computed: { area: t.int() } }) {
    get area() {
      reads++
      return this.side ** 2
    }
  }
  class Plan extends Model({ rooms: t.array(Square) }) {}

  it('leaves computed entries out at every depth and use, and runs no getter', () => {
    const plan = new Plan({ rooms: [{ side: 2 }] })
    const options = { excludeComputed: true }
    for (let use = 0; use < 20; use++) {
      for (const written of [dump(plan, options), toJsonValue(plan, options), JSON.parse(toJson(plan, options))]) {
        expect(written).toEqual({ rooms: [{ side: 2 }] })
      }
    }
    expect(reads).toBe(0)
    expect(toJson(plan, { excludeComputed: false })).toBe('{"rooms":[{"side":2,"area":4}]}')
  })
})

describe('sortKeys', () => {
  class Row extends Model({ a: t.json(t.unknown()).alias('z'), b: t.unknown() }) {}
  const row = new Row({ a: { y: 1, x: 2 }, b: [{ d: 1, c: 2, C: 3 }] })
  const sorted = '{"b":[{"C":3,"c":2,"d":1}],"z":"{\\"x\\":2,\\"y\\":1}"}'

  it('orders the keys that are written, at every depth', () => {
    expect(toJson(row, { sortKeys: true })).toBe(sorted)
    expect(JSON.stringify(toJsonValue(row, { sortKeys: true }))).toBe(sorted)
    expect(toJson(row, { sortKeys: true, json: { stringify: JSON.stringify } })).toBe(sorted)
    expect(toJson(row, { sortKeys: true, indent: 2 })).toBe(JSON.stringify(JSON.parse(sorted), undefined, 2))
  })

  it('orders keys that are numbers as text', () => {
    expect(toJson({ 9: 0, 10: 0, '-': 0 }, { sortKeys: true })).toBe('{"-":0,"10":0,"9":0}')
  })
})
