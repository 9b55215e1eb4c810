import assert from 'node:assert'
import { toJson, toJsonValue } from '@modelcast/json'
import fc from 'fast-check'
import { afterEach, describe, expect, it } from 'vitest'
import { observe, observeResult } from '../../../../test/observe'
import { randomModel, randomRivals, randomType, seeded } from '../../../../test/random'
import { withDocuments } from '../../../../test/random/documents'
import { configure, dump, Model, t } from '../index'
import { observeCode } from '../kit'

afterEach(() => {
  configure({ compile: true })
  observeCode()
})

/** How many functions an action generates under a setting. */
function generatedBy(compile, action) {
  let generated = 0
  configure({ compile })
  observeCode(() => generated++)
  action()
  return generated
}

const options = fc.oneof(
  fc.constant(undefined),
  fc.record(
    {
      strict: fc.boolean(),
      extra: fc.constantFrom('ignore', 'forbid', 'allow'),
      byAlias: fc.boolean(),
      nullAsAbsent: fc.boolean(),
      emptyAsAbsent: fc.boolean(),
      maxDepth: fc.nat(4),
      maxIssues: fc.integer({ min: 1, max: 3 }),
    },
    { requiredKeys: [] },
  ),
)

// Damage seldom lands on a bound, so scalars also meet every value near one.
const NEAR_BOUNDS = [
  ...[-9, -5, 0, 10, 20, 50, 99].flatMap((bound) => [bound - 1, bound, bound + 1]).flatMap((n) => [n, BigInt(n)]),
  ...[-0, 0.07, 0.075, 2 ** 53, NaN, Infinity, true, false, null, undefined, new Date(0), [], {}],
  ...['', ' ', '1', 'a', 'ab', 'ABC', 'abcd', 'abcdefg', '😀', '😀😀😀', '6F1C2B9E-3D4A-1B7C-9E8F-0A1B2C3D4E5F'],
]

const asItems = (type) => t.array(type)
const asItIs = (type) => type

describe('generated code and closures', () => {
  it.each([
    ['models', withDocuments(randomModel({ catches: true })), asItIs, 80],
    ['types', withDocuments(randomType()), asItIs, 80],
    ['rival members', withDocuments(randomRivals()), asItIs, 40],
    ['scalars', fc.noBias(randomType({ depth: 0 })).map((random) => [random, [NEAR_BOUNDS]]), asItems, 300],
  ])('agree on values, issues and callbacks for random %s', (_, cases, place, runs) => {
    const generated = { true: 0, false: 0 }
    const property = fc.property(cases, options, ([random, documents], given) => {
      const [compiled, closures] = [true, false].map((compile) => {
        const { type, calls } = random.rebuild()
        const { safeParse } = place(type)
        const seen = []
        generated[compile] += generatedBy(compile, () => {
          for (const document of documents) seen.push([observeResult(safeParse(document, given)), calls.splice(0)])
        })
        return seen
      })
      assert.deepStrictEqual(compiled, closures)
    })
    fc.assert(property, seeded(runs))
    expect(generated.true).toBeGreaterThan(runs / 3)
    expect(generated.false).toBe(0)
  })
})

describe("the change-over of 'auto'", () => {
  const WRITING = [{}, { byAlias: false }, { excludeNull: true }, { excludeUnset: true, excludeDefaults: true }]

  it.each([
    ['models', randomModel()],
    ['types', randomType()],
  ])('changes no value, issue, callback or dump for random %s', (_, types) => {
    let changeOvers = 0
    const property = fc.property(withDocuments(types), ([random, documents]) => {
      const { type, calls } = random.rebuild()
      const round = () =>
        documents.map((document) => {
          const result = type.safeParse(document)
          const writes =
            result.success &&
            WRITING.map((given) =>
              [dump, toJsonValue, toJson].map((write) => observe(write(result.data, { ...given, type }))),
            )
          return [observeResult(result), writes, calls.splice(0)]
        })
      const rounds = []
      configure({ compile: 'auto' })
      rounds.push(round())
      if (generatedBy('auto', () => rounds.push(round(), round(), round())) > 0) changeOvers++
      for (const later of rounds) assert.deepStrictEqual(later, rounds[0])
    })
    fc.assert(property, seeded(40))
    expect(changeOvers).toBeGreaterThan(20)
  })
})

describe('every tier', () => {
  const Base = {
    a: t.int(),
    b: t.int().alias({ input: ['B', 'b'] }),
    c: t.object({ d: t.int() }),
    e: t.int().optional(),
  }
  const tagged = (config) =>
    t.union([Model({ ...Base, a: t.literal(1) }, config), Model({ a: t.literal(2) })], { discriminator: 'a' })

  describe.each([
    ['a model', () => Model(Base)],
    ['a model with steps', () => Model(Base, { extra: 'forbid', frozen: true }).rule(({ b }) => b !== 3, { at: 'b' })],
    ['a tagged union', () => tagged({})],
  ])('reads %s', (_, declare) => {
    it.each([
      [{ a: 1, b: 2, c: { d: 3 } }],
      [{ a: 1, b: '2', c: { d: '3' } }],
      [{ a: 1, b: 3, c: { d: 3 }, stray: 1 }],
      [{ a: 1, b: 'x', c: { d: 'x' }, e: 'x' }],
    ])('through the same traps of a proxy: %j', (input) => {
      const [closures, compiled] = [false, true].map((compile) => {
        const log = []
        const traps = ['get', 'has', 'ownKeys', 'getPrototypeOf']
        const spied = (target) =>
          new Proxy(
            target,
            Object.fromEntries(
              traps.map((trap) => [trap, (...args) => log.push(`${trap} ${args[1]}`) && Reflect[trap](...args)]),
            ),
          )
        configure({ compile })
        const { safeParse } = declare()
        for (let round = 0; round < 2; round++) safeParse(spied({ ...input, c: spied(input.c) }))
        return log.filter((entry) => /^(get|ownKeys) /.test(entry))
      })
      expect(compiled).toEqual(closures)
      expect(closures).not.toContain('get constructor')
    })
  })

  it.each([false, true])('runs a getter once, with compile: %s', (compile) => {
    configure({ compile })
    const Pair = Model({ a: t.int(), b: t.int() })
    for (const b of [1, '1', 'x', 1]) {
      let reads = 0
      Pair.safeParse({
        get a() {
          return ++reads
        },
        b,
      })
      expect(reads).toBe(1)
    }
  })

  it.each([false, true])('gives a default of -0, with compile: %s', (compile) => {
    configure({ compile })
    expect(Model({ n: t.number().default(-0) }).parse({}).n).toBe(-0)
  })
})

describe('configure', () => {
  const parsing = (times) => () => {
    const type = Model({ a: t.int() })
    for (let run = 0; run < times; run++) expect(type.parse({ a: '1' }).a).toBe(1)
  }

  it.each([
    ['auto', 1, false],
    ['auto', 500, true],
    [true, 1, true],
    [false, 500, false],
  ])('with compile: %o and %d uses generates code: %s', (compile, times, generates) => {
    expect(generatedBy(compile, parsing(times)) > 0).toBe(generates)
  })

  it.each([{ compile: 'yes' }, { compiled: true }])('refuses %o', (settings) => {
    expect(() => configure(settings)).toThrow(TypeError)
  })
})
