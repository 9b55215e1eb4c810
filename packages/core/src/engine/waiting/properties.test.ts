import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { observe } from '../../../../../test/observe'
import { REFUSED, randomModel, seeded } from '../../../../../test/random'
import { withDocuments } from '../../../../../test/random/documents'
import { reaches } from '../../def/traverse'
import { waits } from './waits'

// A check that waits has no say in which member of a union is chosen, and an ordinary one has.
const choosesByFit = (def) => def.kind === 'union' && def.options.discriminator === undefined
const models = randomModel().filter(
  (random) => waits(random.rebuild({ waits: true }).type.def) && !reaches(random.type.def, choosesByFit),
)
const refusedLike = (value) => REFUSED.find((refused) => typeof refused === typeof value) ?? value
const withRefused = (document) => JSON.parse(JSON.stringify(document), (_, value) => refusedLike(value))
const placesOf = ({ issues = [] }) => issues.map(({ code, path }) => `${code} at ${path.join('.')}`)

describe('a random model whose checks and rules wait', () => {
  it('gives the value that it would if they did not, or at least those issues', async () => {
    let refusals = 0
    const property = fc.asyncProperty(withDocuments(models), async ([random, documents]) => {
      const { type } = random.rebuild({ waits: true })
      expect(() => type.safeParse(documents[0])).toThrow(/has a check that waits/)
      for (const document of [...documents, ...documents.map(withRefused)]) {
        const [expected, actual] = [random.type.safeParse(document), await type.safeParseAsync(document)]
        expect([actual.success, observe(actual.data)]).toEqual([expected.success, observe(expected.data)])
        // Until a check has been awaited its value counts as valid, so the checks around it run too.
        expect(placesOf(actual)).toEqual(expect.arrayContaining(placesOf(expected)))
        if (expected.issues?.some(({ code }) => code === 'value_error')) refusals++
      }
    })
    await fc.assert(property, seeded(80))
    expect(refusals).toBeGreaterThan(5)
  })
})
