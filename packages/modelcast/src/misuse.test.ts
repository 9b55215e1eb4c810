import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { Decimal, DefinitionError, encoder, encoders, Model, Secret, safeFromJson, Temporal, t, toJson } from './index'

const same = (value) => value
// What each builder takes before its options. One that is not listed takes nothing.
const ARGUMENTS = {
  array: [t.int()],
  set: [t.int()],
  record: [t.int()],
  map: [t.int(), t.int()],
  tuple: [[t.int()]],
  union: [[t.int()]],
  object: [{}],
  json: [t.int()],
  secret: [t.int()],
  lazy: [() => t.int()],
  literal: [1],
  enum: [['a']],
  instanceOf: [Date],
  template: [['a']],
  codec: [t.int(), t.int()],
}
const OPTIONS = {
  custom: { from: t.int(), is: () => false, decode: same, encode: same },
  codec: { decode: same, encode: same },
}
const build = (name, more) => {
  const options = (OPTIONS[name] || more) && { ...OPTIONS[name], ...more }
  return t[name](...(ARGUMENTS[name] ?? []), ...(options ? [options] : []))
}

describe.each(Object.keys(t))('t.%s', (name) => {
  it('refuses an option that it does not know', () => {
    const use = (options) => Model({ field: build(name, options) }).safeParse({ field: 1 })
    expect(() => use()).not.toThrow()
    for (const options of [{ x: 1 }, { message: 'No' }, { toString: 1 }])
      expect(() => use(options)).toThrow(DefinitionError)
  })

  it('gives an issue for an object that has only the prototype of a class', () => {
    const { PlainDate, PlainTime, Duration, Instant, PlainDateTime, ZonedDateTime } = Temporal
    const classes = [Map, Set, Uint8Array, ArrayBuffer, URL, URLSearchParams, FormData, File, Decimal, Secret]
    const impostors = [...classes, PlainDate, PlainTime, Duration, Instant, PlainDateTime, ZonedDateTime].map((type) =>
      Object.create(type.prototype),
    )
    for (const input of [...impostors, Object.create(Date.prototype), { [Symbol.toStringTag]: 'Date' }]) {
      expect(() => build(name).safeParse(input).error?.message).not.toThrow()
    }
  })
})

it('a builder can be given to map', () => {
  expect([t.int(), t.int()].map(t.json)[1].parse('1')).toBe(1)
})

it('an object with the prototype of a Map or a Set is neither', () => {
  expect(t.map(t.int(), t.int()).safeParse(Object.create(Map.prototype)).issues[0].code).toBe('dict_type')
  expect(t.set(t.int()).safeParse(Object.create(Set.prototype)).issues[0].code).toBe('set_type')
})

it.each(['Date', 'Map', 'Set', 'Uint8Array', 'RegExp', 'Error'])('an encoder serves the %s of any realm', (name) => {
  const [local, foreign] = [globalThis[name], runInNewContext(name)]
  for (const [target, type] of [
    [local, foreign],
    [foreign, local],
    [local, class extends foreign {}],
  ]) {
    expect(toJson([new type()], { encoders: encoders(encoder(target, () => name)) })).toBe(`["${name}"]`)
  }
})

it.each([false, true])('an int of more digits than a double holds is too large in JSON (strict: %s)', (strict) => {
  const text = `[${'9'.repeat(311)}, -${'9'.repeat(311)}]`
  const codes = (type, json) => safeFromJson(type, json, { strict }).issues.map(({ code }) => code)
  expect(codes(t.array(t.int()), text)).toEqual(['int_parsing_size', 'int_parsing_size'])
  expect(codes(t.json(t.array(t.int())), JSON.stringify(text))).toEqual(['int_parsing_size', 'int_parsing_size'])
})
