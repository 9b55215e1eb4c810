import { fromJson, toJson } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { definitionProblem, issuesOf, thrownIssues } from '../../../../../test/outcomes'
import { dump, fieldsSet, Model, t, typeOf } from '../../index'

describe('.catch', () => {
  class Prefs extends Model({ size: t.int().catch(12), tags: t.array(t.int().catch(0)).catch([]) }) {}

  it.each([
    [{ size: '9', tags: [1, 'x'] }, { size: 9, tags: [1, 0] }, ['size', 'tags']],
    [{ size: 'x', tags: 1 }, { size: 12, tags: [] }, []],
    [{}, { size: 12, tags: [] }, []],
    [{ size: 12, tags: null }, { size: 12, tags: [] }, ['size']],
  ])('makes %j into %j, of which %j are set', (input, value, set) => {
    for (const prefs of [Prefs.parse(input), fromJson(Prefs, JSON.stringify(input))]) {
      expect([
        dump(prefs),
        [...fieldsSet(prefs)],
        Object.keys(JSON.parse(toJson(prefs, { excludeUnset: true }))),
      ]).toEqual([value, set, set])
      expect(Object.keys(dump(prefs, { excludeUnset: true }))).toEqual(set)
    }
  })

  it('gives each instance its own fallback', () => {
    expect(Prefs.parse({}).tags).not.toBe(Prefs.parse({}).tags)
  })

  it('tells a function the issues and the input', () => {
    const seen = []
    const Home = Model({ city: t.string() })
    const type = t.object({
      home: typeOf(Home).catch(
        ({ issues, input }) => seen.push([issues[0].code, issues[0].path, input]) && { city: '?' },
      ),
    })
    expect([type.parse({ home: { city: 1 } }).home, type.parse({}).home]).toStrictEqual(
      Array(2).fill(new Home({ city: '?' })),
    )
    expect(seen).toEqual([
      ['string_type', ['city'], { city: 1 }],
      ['missing', [], undefined],
    ])
  })

  it('does nothing for code, or in a patch', () => {
    expect(thrownIssues(() => new Prefs({ size: 'x' }))).toEqual(['int_parsing at size', 'missing at tags'])
    expect(issuesOf(Prefs.partial(), { size: 'x' })).toEqual(['int_parsing at size'])
  })

  it('catches no limit, bug or mask', () => {
    expect(issuesOf(t.array(t.array(t.int())).catch([]), [[1]], { maxDepth: 1 })).toEqual(['recursion_loop at 0'])
    expect(() =>
      t
        .int()
        .check(() => undefined.boom)
        .catch(0)
        .parse(1),
    ).toThrow(TypeError)
    expect(issuesOf(t.secret().catch('none'), '**********')).toEqual(['secret_masked'])
  })

  it('counts nothing that it caught towards maxIssues', () => {
    expect(t.array(t.array(t.int()).catch([])).parse([['a', 'b', 'c'], [1]], { maxIssues: 1 })).toEqual([[], [1]])
  })

  it.each([undefined, 'first'])('makes a member lose to any that fits, in mode %s', (mode) => {
    const union = t.union([t.object({ a: t.int().catch(0), b: t.int() }), t.object({ a: t.string() })], { mode })
    expect([union.parse({ a: 'x', b: 1 }), union.parse({ a: null, b: 1 })]).toEqual([{ a: 'x' }, { a: 0, b: 1 }])
  })

  it('cannot stand around a check that waits', () => {
    const type = Model(
      {
        n: t
          .int()
          .checkAsync(async () => true)
          .catch(0),
      },
      { id: 'A' },
    )
    expect(definitionProblem(() => type.parse({}))).toMatch(/^A\.n: \.catch cannot/)
  })

  it("is not among a class's statics", () => {
    expect(['catch', 'transform', 'checkAsync'].filter((name) => name in Prefs)).toEqual([])
  })
})
