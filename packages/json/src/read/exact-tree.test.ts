import { Model, t } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../../test/random'
import { fromJson, safeFromJson, safeFromJsonAsync, toJson, toJsonValue } from '..'
import { build } from './build'

const BIG = 9007199254740993n

function issuesOf(type, text, options) {
  return safeFromJson(type, text, options).issues?.map(({ code, path }) => `${code} ${path.join('.')}`)
}

describe('exactNumbers', () => {
  const exact = { exactNumbers: true }

  it('makes a bigint of an integer past 2^53, and of nothing else', () => {
    const text = `[${BIG}, -${BIG}, 9007199254740991, 9007199254740992, 1e20, ${BIG}.0, "${BIG}"]`
    const values = [BIG, -BIG, 9007199254740991, BIG - 1n, 1e20, Number(BIG), `${BIG}`]
    expect(fromJson(t.unknown(), text, exact)).toEqual(values)
  })

  it('reaches extras, hooks and JSON in a field, at every use, and comes back as the same text', () => {
    class Event extends Model(
      { id: t.unknown().before(String), inner: t.json(t.unknown()), big: t.bigint() },
      { extra: 'allow' },
    ) {}
    const text = `{"id":${BIG},"inner":"[${BIG}]","big":${BIG},"more":{"n":${BIG}}}`
    for (let use = 0; use < 20; use++) {
      const event = fromJson(Event, text, exact)
      expect({ ...event }).toEqual({ id: `${BIG}`, inner: [BIG], big: BIG, more: { n: BIG } })
      expect(toJson(event, { json: { bigint: 'number' } })).toBe(text.replace(`${BIG}`, `"${BIG}"`))
    }
  })

  it.each([false, true])('is refused by a number and an int (strict: %s)', (strict) => {
    const type = t.tuple([t.number(), t.int(), t.union([t.number(), t.bigint()])])
    const issues = issuesOf(type, `[${BIG},${BIG},${BIG}]`, { ...exact, strict })
    expect(issues).toEqual(['int_parsing_size 0', 'int_parsing_size 1'])
  })

  it('leaves a bigint the digits of a number with an exponent', () => {
    expect(fromJson(t.array(t.bigint()), `[${BIG}, ${BIG}e1]`, exact)).toEqual([BIG, BIG * 10n])
  })

  it('refuses an integer past the limit on digits', () => {
    expect(issuesOf(t.unknown(), `{"a":[-${'9'.repeat(4300)},${'9'.repeat(4301)}]}`, exact)).toEqual([
      'int_parsing_size a.1',
    ])
  })
})

describe('duplicateKeys', () => {
  const refuse = { duplicateKeys: 'refuse' }
  class User extends Model({ role: t.string() }, { messages: { duplicate_key: 'Twice' } }) {}

  it.each([
    ['{"role":"a","role":"a"}', ['duplicate_key role']],
    ['{"role":"a","\\u0072ole":"b"}', ['duplicate_key role']],
    ['{"role":"a","x":[0,{"__proto__":1,"__proto__":2}],"x":1}', ['duplicate_key x.1.__proto__', 'duplicate_key x']],
    ['{"role":"a:\\":","x":[{"role":1},{"role":2}],"constructor":1}', undefined],
    ['{"role":"a","role":', ['json_invalid ']],
  ])('judges %s', (text, issues) => expect(issuesOf(User, text, refuse)).toEqual(issues))

  it('lets the last one win by default', () => {
    expect(fromJson(User, '{"role":"a","role":"b"}', { duplicateKeys: 'last' }).role).toBe('b')
    expect(() => fromJson(User, '{}', { duplicateKeys: 'error' })).toThrow("must be 'last' or 'refuse'")
  })

  it("gives each repeat its own position, in the model's words, up to maxIssues", async () => {
    const text = '{"a":1,\n"a":2,\n"a":3,\n"a":4}'
    const { issues, error } = await safeFromJsonAsync(User, text, { ...refuse, locate: true, maxIssues: 2 })
    expect(issues.map(({ message, position }) => `${position.line} ${message}`)).toEqual(['2 Twice', '3 Twice'])
    expect(error.truncated).toBe(true)
  })

  it('holds for JSON in a field', () => {
    expect(issuesOf(t.array(t.json(t.unknown())), '["{\\"a\\":1,\\"a\\":2}"]', refuse)).toEqual(['duplicate_key 0.a'])
  })

  it('names no key of a secret', () => {
    const Vault = Model({ keys: t.secret(t.record(t.int())) })
    expect(issuesOf(Vault, '{"keys":{"hunter2":1,"hunter2":2}}', refuse)).toEqual(['duplicate_key keys'])
  })

  it('finds one at any depth', () => {
    const text = `${'['.repeat(20_000)}{"a":1,"a":2}${']'.repeat(20_000)}`
    expect(safeFromJson(t.unknown(), text, refuse).issues).toMatchObject([{ code: 'duplicate_key' }])
  })
})

describe("infNan: 'constants'", () => {
  const json = { infNan: 'constants' }
  const anyNumber = t.number({ allowInfNan: true })

  it('writes and reads bare constants, in JSON in a field too, and leaves text and keys alone', () => {
    class Run extends Model({ all: t.array(anyNumber), inner: t.json(anyNumber), by: t.map(anyNumber, t.string()) }) {}
    const text = '{"all":[NaN,Infinity,-Infinity,1],"inner":"NaN","by":{"Infinity":"\\" NaN"}}'
    const run = fromJson(Run, text, { json, strict: true })
    expect(run.all).toEqual([NaN, Infinity, -Infinity, 1])
    expect(toJson(run, { json })).toBe(text)
    expect(issuesOf(Run, text)).toEqual(['json_invalid '])
  })

  it.each(['-NaN', '+Infinity', '1NaN', '1.NaN', '1eNaN', 'NaN1', 'nan', '--Infinity', '{NaN:1}', '["NaN'])(
    'refuses %s',
    (text) => expect(issuesOf(t.unknown(), text, { json })).toEqual(['json_invalid ']),
  )

  it('keeps positions, and a number finite unless it says otherwise', () => {
    const places = (text) =>
      safeFromJson(t.array(t.number()), text, { json, locate: true }).issues.map(
        (i) => `${i.code} ${i.position.column}`,
      )
    expect(places('[-Infinity, []]')).toEqual(['finite_number 2', 'float_type 13'])
    expect(places('[NaN, 1,]')).toEqual(['json_invalid 8'])
  })

  it('is refused where it cannot be obeyed', () => {
    expect(() => Model({}, { json }).parse({})).toThrow('infNan must be')
    expect(() => toJsonValue(NaN, { json })).toThrow('Use toJson')
    expect(() => toJson(NaN, { json: { ...json, stringify: JSON.stringify } })).toThrow('another JSON engine')
    expect(() => fromJson(t.int(), '1', { exactNumbers: true, json: { parse: JSON.parse } })).toThrow(
      'another JSON engine',
    )
  })
})

it('builds what JSON.parse does, from any text', () => {
  const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(2), (value, indent) => {
    const text = JSON.stringify(value, undefined, indent)
    const built = build(text, { exactNumbers: false, refusesDuplicates: true, maxFlaws: 1 })
    expect(built).toEqual({ value: JSON.parse(text), flaws: [] })
  })
  fc.assert(property, seeded(200))
})
