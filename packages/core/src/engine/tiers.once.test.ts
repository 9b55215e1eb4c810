import assert from 'node:assert'
import fc from 'fast-check'
import { afterEach, describe, expect, it } from 'vitest'
import { observeResult } from '../../../../test/observe'
import { randomModel, randomRivals, randomType, seeded } from '../../../../test/random'
import { withDocuments } from '../../../../test/random/documents'
import { configure, Model, t } from '../index'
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
    ['models', withDocuments(randomModel()), asItIs, 80],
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
