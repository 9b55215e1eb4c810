import { t } from 'modelcast'
import { describe, expect, it } from 'vitest'
import { fromJson, toJson } from '../index'

const unionOf = (kinds) => t.union(kinds.split(' ').map((kind) => t[kind]()))
const shown = (value) => `${Object.prototype.toString.call(value).slice(8, -1)} ${value.toJSON?.() ?? value}`

describe('a union', () => {
  it.each([
    ['bigint number', '9007199254740993', 'BigInt 9007199254740993'],
    ['number bigint', '9007199254740993', 'BigInt 9007199254740993'],
    ['number decimal', '0.1234567890123456789012', 'Decimal 0.1234567890123456789012'],
    ['decimal number', '9007199254740993', 'Decimal 9007199254740993'],
    ['number decimal', '"0.12345678901234567890120"', 'Decimal 0.1234567890123456789012'],
    ['decimal number', '0.30000000000000004', 'Number 0.30000000000000004'],
    ['bigint number', '1.00000000000000000000', 'Number 1'],
    ['duration number', '1.50000000000000000001', 'Number 1.5'],
  ])('of %s rounds %s only if no member keeps its digits', (kinds, text, expected) => {
    expect(shown(fromJson(unionOf(kinds), text))).toBe(expected)
  })

  it.each([
    ['number decimal', '"0.1234567890123456789012"', 'Decimal 0.1234567890123456789012'],
    ['number decimal', '"1.5"', 'Decimal 1.5'],
    ['number bigint', '"9007199254740993"', 'BigInt 9007199254740993'],
    ['int bigint', '"5"', 'BigInt 5'],
    ['datetime date', '"2020-01-01"', 'Temporal.PlainDate 2020-01-01'],
    ['date datetime', '"2020-01-01T00:00:00.000Z"', 'Date 2020-01-01T00:00:00.000Z'],
  ])('of %s reads %s as the member that writes it', (kinds, text, expected) => {
    const type = unionOf(kinds)
    for (const value of [fromJson(type, text), type.parse(JSON.parse(text))])
      expect([shown(value), toJson(value, { type })]).toEqual([expected, text])
  })
})

describe('a custom type that reads digits', () => {
  it('wins a long number, and each of its callbacks runs once', () => {
    const calls = []
    const Id = t.custom({
      from: t.union([t.string(), t.number()]),
      is: (value) => value?.id !== undefined,
      decode: (wire, ctx) => calls.push('decode') && { id: ctx.digits ?? String(wire) },
      encode: ({ id }) => calls.push('encode') && id,
    })
    expect(fromJson(t.union([t.number(), Id]), '9007199254740993')).toEqual({ id: '9007199254740993' })
    expect(calls).toEqual(['decode', 'encode'])
  })
})
