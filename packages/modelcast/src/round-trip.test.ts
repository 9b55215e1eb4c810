import { equalValues } from '@modelcast/core/kit'
import { arbitrary } from '@modelcast/testing'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ROUND_TRIP, randomFamily, randomType, seeded } from '../../../test/random'
import { hasTwoNulls } from '../../../test/random/two-nulls'
import { fromJson, Model, pack, RootModel, t, toJson, unpack } from './index'

const WRITINGS = [{}, { excludeUnset: true }, { excludeDefaults: true }]

function expectReadBack(type, value) {
  for (const options of WRITINGS) {
    const text = toJson(value, { ...options, type })
    expect(equalValues(type.def, fromJson(type, text), value), `${text} under ${Object.keys(options)}`).toBe(true)
  }
  expect(equalValues(type.def, unpack(type, structuredClone(pack(value, { type }))), value), 'pack').toBe(true)
}

const withValues = (types) =>
  types.chain((random) =>
    fc.tuple(fc.constant(random), fc.array(arbitrary(random.type), { minLength: 3, maxLength: 3 })),
  )

describe('what is written reads back equal, whole or without defaults, as JSON or packed', () => {
  it('for a random type', () => {
    const types = randomType(ROUND_TRIP).filter(({ type }) => !hasTwoNulls(type.def))
    const property = fc.property(withValues(types), ([{ type }, values]) => {
      for (const value of values) expectReadBack(type, value)
    })
    fc.assert(property, seeded(80))
  })

  it('for unions of related classes, of containers of them, and with a catch-all', () => {
    const families = randomFamily().filter(({ members }) => !members.some(({ def }) => hasTwoNulls(def)))
    const cases = families.chain((family) =>
      fc.tuple(fc.constant(family), fc.tuple(...family.members.map((member) => arbitrary(member)))),
    )
    const property = fc.property(cases, ([{ type }, values]) => {
      for (const value of values) expectReadBack(type, value)
    })
    fc.assert(property, seeded(100))
  })

  const KEYS = {
    ...Object.fromEntries(
      'string int number bigint boolean null uuid datetime bytes date time duration decimal email url ip postgresDsn paymentCard instant zonedDatetime plainDatetime ulid cidr'
        .split(' ')
        .map((name) => [name, t[name]()]),
    ),
    literal: t.literal(1, true, null, 'a'),
    enum: t.enum([1, 2]),
    nullable: t.int().nullable(),
    union: t.union([t.int(), t.boolean(), t.literal('a')]),
    literals: t.union([t.literal(1), t.literal(true)]),
    lazy: t.lazy(() => t.literal(1, 2)),
    root: RootModel(t.int()),
    rootLiteral: RootModel(t.literal(1, false)),
    json: t.json(t.array(t.int())),
    nan: t.number({ allowInfNan: true }),
  }

  it.each(Object.keys(KEYS))('for a map with %s keys', (name) => {
    const type = t.map(KEYS[name], t.int(), { minLength: 1 })
    fc.assert(
      fc.property(arbitrary(type), (value) => expectReadBack(type, value)),
      seeded(15),
    )
  })

  it.each([t.array(t.int()), t.tuple([]), t.set(t.int()), t.record(t.int()), Model({})])(
    'or is refused, for a key that has no text',
    (key) => {
      const type = t.map(key, t.int(), { minLength: 1 })
      for (const value of fc.sample(arbitrary(type), seeded(3))) {
        expect(() => toJson(value, { type })).toThrow('cannot be a JSON key')
        expect(equalValues(type.def, unpack(type, pack(value, { type })), value)).toBe(true)
      }
    },
  )
})
