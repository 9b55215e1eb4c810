import fc from 'fast-check'
import { afterEach, describe, expect, it } from 'vitest'
import { resultPortrait } from '../../../../test/portrait'
import { randomModel, randomType, seeded } from '../../../../test/random'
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

describe('generated code and closures', () => {
  it.each([
    ['models', randomModel()],
    ['types', randomType()],
  ])('agree on values, issues and callbacks for random %s', (_, types) => {
    const generated = { true: 0, false: 0 }
    const property = fc.property(withDocuments(types), options, ([random, documents], given) => {
      const [compiled, closures] = [true, false].map((compile) => {
        const { type, calls } = random.rebuild()
        const seen = []
        generated[compile] += generatedBy(compile, () => {
          for (const document of documents)
            seen.push([resultPortrait(type.safeParse(document, given)), calls.splice(0)])
        })
        return seen
      })
      expect(compiled).toEqual(closures)
    })
    fc.assert(property, seeded(80))
    expect(generated.true).toBeGreaterThan(30)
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
