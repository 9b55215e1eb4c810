import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { observe } from '../../../../../../test/observe'
import { randomModel, seeded } from '../../../../../../test/random'
import { withDocuments } from '../../../../../../test/random/documents'
import { t } from '../../../index'

/** The entries of a form that sends a document, with `step` for how it writes each key below the first. */
function entriesOf(value, step, key?) {
  if (typeof value !== 'object' || value === null) return [[key ?? '', String(value ?? '')]]
  return Object.entries(value).flatMap(([name, part]) => entriesOf(part, step, key ? key + step(name) : name))
}

const STEPS = [(name) => `[${name}]`, (name) => `.${name}`]

describe('a query', () => {
  it('gives back any tree of text that it was made from', () => {
    const key = fc.constantFrom('a', 'b', 'é 1', '01', '__proto__', 'constructor')
    const { tree } = fc.letrec((tie) => ({
      tree: fc.dictionary(key, tie('part'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
      part: fc.oneof({ maxDepth: 3 }, fc.string(), tie('tree'), fc.array(tie('part'), { minLength: 1, maxLength: 3 })),
    }))
    const property = fc.property(tree, fc.constantFrom(...STEPS), (value, step) => {
      const query = new URLSearchParams(entriesOf(value, step))
      expect(JSON.stringify(t.unknown().parse(query, { source: 'query' }))).toBe(JSON.stringify(value))
    })
    fc.assert(property, seeded(100))
  })

  it.each(['query', 'form'])('is read by a random model as its object is, which stays as it was (%s)', (source) => {
    const property = fc.property(
      withDocuments(randomModel()),
      fc.constantFrom(...STEPS),
      ([{ type }, documents], step) => {
        for (const document of documents) {
          const flat = Object.freeze(Object.fromEntries(entriesOf(document, step)))
          const outcomes = [flat, new URLSearchParams(flat)].map((input) => type.safeParse(input, { source }))
          expect(observe(outcomes[1].issues ?? outcomes[1].data)).toEqual(
            observe(outcomes[0].issues ?? outcomes[0].data),
          )
          const before = observe(document)
          type.safeParse(document, { source })
          expect(observe(document)).toEqual(before)
        }
      },
    )
    fc.assert(property, seeded(25))
  })
})
