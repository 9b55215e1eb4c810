import { deepStrictEqual, notDeepStrictEqual } from 'node:assert'
import { inspect } from 'node:util'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { damaged, seeded } from '../../../test/random'
import { dump, jsonSchema, Model, RootModel, Secret, signature, t, toJson } from './index'

const MARK = 'hunter2'
const show = (value) => inspect(value, { depth: null, showHidden: true, getters: true })

// Each is a type whose declaration holds MARK, with an input for it.
const DECLARED = [
  () => [t.literal(MARK), MARK],
  () => [t.enum({ [MARK]: MARK, other: 1 }), MARK],
  () => [t.union([t.literal(MARK), t.literal('other')]), MARK],
  () => [t.string().meta({ examples: [MARK] }), MARK],
  () => [class Db extends Model({ password: t.string().default(MARK) }) {}, {}],
  () => [t.object({ keys: t.array(t.string()).default([MARK]) }), {}],
  () => [t.record(t.int(), { key: t.enum([MARK]) }), { [MARK]: 1 }],
  () => [t.union([Model({ k: t.literal(MARK) }), Model({ k: t.literal(2) })], { discriminator: 'k' }), { k: MARK }],
]
const LAYERS = [
  ([type, input]) => [t.array(type), [input]],
  ([type, input]) => [t.tuple([t.int(), type]), [1, input]],
  ([type, input]) => [t.map(t.int(), type), { 1: input }],
  ([type, input]) => [t.union([t.literal(true), type]), input],
  ([type, input]) => [t.lazy(() => type).nullable(), input],
  ([type, input]) => [t.json(type), JSON.stringify(input)],
  ([type, input]) => [class extends RootModel(type) {}, input],
  ([type, input]) => [t.object({ a: type }), { a: input }],
  ([type, input]) => [class extends Model({ a: type }) {}, { a: input }],
]
const layers = fc.array(fc.constantFrom(...LAYERS), { maxLength: 2 })
const inSecret = ([type, input]) => [t.secret(type), input]

describe('what a secret is declared with', () => {
  it('is in no issue, message, log line, signature, schema or dump', () => {
    const hosts = fc.tuple(fc.constantFrom(...DECLARED), layers, layers).chain(([declare, inner, outer]) => {
      const [field, input] = [...inner, inSecret, ...outer].reduce((part, layer) => layer(part), declare())
      return fc.tuple(
        fc.constant(Model({ field })),
        fc.constant({ field: input }),
        fc.array(damaged({ field: input }), { minLength: 5, maxLength: 5 }),
      )
    })
    let refused = 0
    const property = fc.property(hosts, ([Host, input, damages]) => {
      const value = Host.parse(input)
      const outputs = [inspect(value, { depth: null }), show(dump(value)), toJson(value), String(signature(Host))]
      for (const mode of ['input', 'output']) outputs.push(JSON.stringify(jsonSchema(Host, { mode })))
      for (const { error } of damages.map((damage) => Host.safeParse(damage))) {
        if (error)
          outputs.push(error.message, show(error.issues), JSON.stringify([error.issues, error.detail({ exact: true })]))
        if (error) refused++
      }
      expect(outputs.filter((output) => output.includes(MARK))).toEqual([])
    })
    fc.assert(property, seeded(150))
    expect(refused).toBeGreaterThan(200)
  })

  it('stays in the schema of the same model where that is no secret', () => {
    class Db extends Model({ port: t.int().default(5432) }) {}
    const { $defs } = jsonSchema(Model({ open: Db, closed: t.secret(Db) }))
    expect(Object.values($defs).map(({ properties }) => properties.port.default)).toEqual([5432, undefined])
  })
})

describe('a log line', () => {
  it('masks what issues mask, at any depth', () => {
    const url = `postgres://app:${MARK}@db/shop`
    const Config = Model({ url: t.url(), more: t.record(t.array(t.postgresDsn())), card: t.paymentCard() })
    const config = Config.parse({ url, more: { a: [url] }, card: '4242424242424242' })
    expect(inspect(config, { depth: null }).match(/app:\*{10}@db|\*{12}4242/g)).toHaveLength(3)
    expect(config.url.password).toBe(MARK)
  })

  it('shows a URL without a password as it is', () => {
    const url = new URL('https://example.com:8080/@ada')
    expect(inspect(Model({ url: t.url() }).parse({ url }))).toContain(`href: '${url}'`)
  })
})

describe('assert.deepStrictEqual of secrets', () => {
  const contents = [
    (text) => text,
    (text) => ({ list: [text] }),
    (text) => new URL(`x:${text}`),
    (text) => Buffer.from(text),
  ]

  it.each(contents)('goes by what they hold, and shows none of it', (holding) => {
    const [one, same, other] = [MARK, MARK, `${MARK}!`].map((text) => new Secret(holding(text)))
    deepStrictEqual(one, same)
    notDeepStrictEqual(one, other)
    expect(one).not.toEqual(other)
    expect(() => deepStrictEqual(one, other)).toThrow(
      expect.objectContaining({ message: expect.not.stringContaining(MARK) }),
    )
  })
})
