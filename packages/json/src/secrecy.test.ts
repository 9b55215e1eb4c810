import { inspect } from 'node:util'
import { dump, Model, RootModel, t } from '@modelcast/core'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { damaged, ROUND_TRIP, randomModel, seeded } from '../../../test/random'
import { safeFromJson, toJson, toJsonValue } from './index'

const MARK = 'hunter2'
const show = (value) => inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null })

// Each is a type that must keep MARK back, with an input for it.
const PLANTS = [
  () => [t.secret(), MARK],
  () => [t.secret(t.object({ key: t.string() })), { key: MARK }],
  () => [t.object({ pin: t.string().exclude() }), { pin: MARK }],
  () => [class extends Model({ pin: t.string().alias('PIN').exclude() }) {}, { PIN: MARK }],
  () => [t.array(Model({ pin: t.string() })).exclude({ '*': ['pin'] }), [{ pin: MARK }]],
  () => [t.object({ a: t.int(), pin: t.string() }).include(['a']), { a: 1, pin: MARK }],
]

// Each puts a type and its input one level down.
const LAYERS = [
  ([type, input]) => [t.array(type), [input]],
  ([type, input]) => [t.set(type), [input]],
  ([type, input]) => [t.tuple([t.int(), type]), [1, input]],
  ([type, input]) => [t.record(type), { a: input }],
  ([type, input]) => [t.map(t.int(), type), { 1: input }],
  ([type, input]) => [t.union([t.boolean(), type]), input],
  ([type, input]) => [t.lazy(() => type).nullable(), input],
  ([type, input]) => [t.json(type), JSON.stringify(input)],
  ([type, input]) => [class extends RootModel(type) {}, input],
  ([type, input]) => [t.object({ a: type.alias('A') }).check(() => true), { A: input }],
  ([type, input]) => [class extends Model({ a: type }, { frozen: true }) {}, { a: input }],
  ([type, input]) => [
    t.union([Model({ k: t.literal(1), a: type }), Model({ k: t.literal(2) })], { discriminator: 'k' }),
    { k: 1, a: input },
  ],
]

const planted = fc
  .tuple(
    randomModel({ ...ROUND_TRIP, strict: false, extras: false }),
    fc.constantFrom(...PLANTS),
    fc.array(fc.constantFrom(...LAYERS), { maxLength: 3 }),
  )
  .chain(([host, plant, layers]) => {
    const [type, input] = layers.reduce((inner, layer) => layer(inner), plant())
    class Host extends host.type.extend({ planted: type.alias('planted') }) {}
    const documents = arbitrary(host.type).map((value) => ({ ...toJsonValue(value), planted: input }))
    return documents.chain((document) =>
      fc.tuple(fc.constant(Host), fc.constant(document), fc.array(damaged(document), { minLength: 4, maxLength: 4 })),
    )
  })

describe('a secret or an excluded field, anywhere in a model', () => {
  it("is not shown when a tuple's missing item moves it to another's place", () => {
    const Pair = t.tuple([t.int(), t.json(t.object({ pin: t.string().exclude() }))])
    expect(show(Pair.safeParse([JSON.stringify({ pin: MARK })]).error)).not.toContain(MARK)
  })

  it('is in no output, log or issue', () => {
    fc.assert(
      fc.property(planted, ([Host, document, damages]) => {
        const { data, error } = safeFromJson(Host, JSON.stringify(document))
        expect(error).toBeUndefined()
        const outputs = [
          toJson(data),
          toJson({ held: [data] }, { byAlias: false, subclassFields: true, indent: 1 }),
          JSON.stringify(data),
          show(dump(data)),
          show(data),
        ]
        const refusing = [Host.check(() => false), Host.rule(() => false), t.union([Host.check(() => false), t.int()])]
        const failures = [
          ...damages.map((damage) => Host.safeParse(damage)),
          ...refusing.map((type) => safeFromJson(type, JSON.stringify(document))),
        ]
        for (const { error } of failures) if (error) outputs.push(show(error), JSON.stringify(error))
        expect(outputs.filter((output) => output.includes(MARK))).toEqual([])
      }),
      seeded(200),
    )
  })
})
