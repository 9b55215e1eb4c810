import { Model, t } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { seeded } from '../../../../test/random'
import * as json from '../index'
import { diagnose } from './diagnose'

class Leaf extends Model({ kind: t.literal('leaf'), n: t.unknown().optional(), name: t.unknown().optional() }) {}
class Branch extends Model({
  kind: t.literal('branch'),
  nodes: t.array(t.union([Leaf, t.lazy(() => Branch)], { discriminator: 'kind' })).default([]),
  numbers: t.array(t.number({ allowInfNan: true })).optional(),
  closed: t.object({ n: t.string().optional() }, { extra: 'forbid' }).optional(),
}) {}

const numberText = fc.oneof(
  fc.stringMatching(/^-?(0|[1-9]\d{0,18})(\.\d{1,18})?([eE][+-]?\d{1,3})?$/),
  fc.stringMatching(/^-?(0|[1-9]\d{0,7})\.\d{1,8}$/),
)
const anyText = fc.oneof(numberText, fc.json({ maxDepth: 2, stringUnit: 'binary' }), fc.json({ maxDepth: 2 }))
const list = (item) => fc.array(item, { maxLength: 3 }).map((items) => `[${items.join(',')}]`)
const object = (members) =>
  fc
    .record(members, { requiredKeys: 'kind' in members ? ['kind'] : [] })
    .chain((chosen) => fc.shuffledSubarray(Object.entries(chosen), { minLength: Object.keys(chosen).length }))
    .map((entries) => `{${entries.map(([key, text]) => `"${key}":${text}`).join(',')}}`)

const { branch } = fc.letrec((tie) => ({
  leaf: object({ kind: fc.constant('"leaf"'), n: anyText, name: anyText, na: anyText, names: anyText }),
  branch: object({
    kind: fc.constant('"branch"'),
    nodes: list(fc.oneof({ maxDepth: 2 }, tie('leaf'), tie('branch'))),
    numbers: list(numberText),
    closed: object({ n: anyText }),
    other: anyText,
    more: anyText,
  }),
}))

const SPLINTERS = [
  ...'"\\,:[]{}0123456789.-+eEtfnu/ \t\r\n\0\x1f\x7f\u00a0\u2028\ud800',
  '',
  'null',
  'true',
  '\\u00',
  '"kind":"leaf",',
]
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.integer({ min: 0, max: 2 }), fc.constantFrom(...SPLINTERS)), {
  maxLength: 2,
})

const damage = (text, changes) =>
  changes.reduce((current, [place, removed, inserted]) => {
    const at = place % (current.length + 1)
    return current.slice(0, at) + inserted + current.slice(at + removed)
  }, text)

function parsed(text) {
  try {
    return Branch.safeParse(JSON.parse(text))
  } catch {
    return undefined
  }
}

/** The package as a browser loads it, where the reader goes by the text and not by a copy. */
async function withoutBuffer() {
  vi.resetModules()
  await import('@modelcast/core/kit')
  vi.stubGlobal('Buffer', undefined)
  const { copyUnits, unitAt } = await import('./units').finally(() => vi.unstubAllGlobals())
  copyUnits('{}')
  expect(unitAt(0), 'nothing is copied').toBeNaN()
  // Test files share their modules, and later ones must not get these.
  return import('../index').finally(() => vi.resetModules())
}

describe.each([
  ['in Node', () => json],
  ['in a browser', withoutBuffer],
])('the reader %s, on damaged text', (_, load) => {
  it('accepts and refuses what JSON.parse does, and so does the diagnosis', async () => {
    const { safeFromJson } = await load()
    fc.assert(
      fc.property(branch, fc.array(edits, { minLength: 20, maxLength: 20 }), (document, variants) => {
        for (const text of [document, ...variants.map((changes) => damage(document, changes))]) {
          const expected = parsed(text)
          // A type of its own each time, as a reader rests after a document that did not suit it.
          const { data, issues } = safeFromJson(Branch.meta({}), text)
          expect(diagnose(text) === undefined, text).toBe(expected !== undefined)
          if (expected) expect({ data, issues }, text).toStrictEqual({ data: expected.data, issues: expected.issues })
          else
            expect(
              issues?.map(({ code }) => code),
              text,
            ).toEqual(['json_invalid'])
        }
      }),
      seeded(150),
    )
  })
})
