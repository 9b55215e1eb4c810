import assert from 'node:assert'
import { runInThisContext } from 'node:vm'
import { configure, dump, formSchema, Model, t, validate } from '@modelcast/core'
import * as kit from '@modelcast/core/kit'
import * as json from '@modelcast/json'
import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { observe, observeResult } from '../../../../test/observe'
import { randomModel, randomRivals, randomType, seeded } from '../../../../test/random'
import { withDocuments } from '../../../../test/random/documents'
import { compiledFile } from './file'
import { generateFor, USES } from './sources'

const FILES = Symbol.for('modelcast.compiled')
const project = { file: 'models.ts', library: async (name) => (name === '@modelcast/json' ? json : kit) }

afterEach(() => {
  vi.unstubAllGlobals()
  delete globalThis[FILES]
  Object.assign(globalThis[Symbol.for('modelcast.shared')].tiering, { compile: true, allowed: true })
})

const sourcesFor = (type, uses = USES) => kit.recordCode(() => generateFor(project, [type.def], uses))

/** Runs an action where code generation is forbidden, with these files imported. It also gives their counts. */
function withFiles(texts, action) {
  const { tiering } = globalThis[Symbol.for('modelcast.shared')]
  globalThis[FILES] = []
  for (const text of texts) runInThisContext(text)
  tiering.allowed = false
  try {
    return [action(), ...globalThis[FILES].map(({ hits, misses }) => ({ hits, misses }))]
  } finally {
    tiering.allowed = true
  }
}

/** All that can be seen of the usual calls on some documents. */
function exercise({ type, calls }, documents) {
  return documents.map((document) => {
    const parsed = type.safeParse(document)
    const others = [
      () => type.safeParse(document, { source: 'query' }),
      () => type.safeParse(document, { source: 'form' }),
      () => json.safeFromJson(type, JSON.stringify(document) ?? ''),
    ]
    const writes = parsed.success && [dump, json.toJson].map((write) => observe(write(parsed.data, { type })))
    return [observeResult(parsed), others.map(attempted), writes, calls.splice(0)]
  })
}

function attempted(call) {
  try {
    return observeResult(call())
  } catch (error) {
    return error.message
  }
}

describe.each([
  ['models', randomModel()],
  ['types', randomType()],
  ['rival members', randomRivals()],
])('for random %s', (_, types) => {
  it('a file has every function, and one that lacks any of them changes no result', async () => {
    const total = { hits: 0, misses: 0 }
    const property = fc.asyncProperty(withDocuments(types), fc.nat(), async ([random, documents], salt) => {
      const unused = random.rebuild()
      unused.calls.length = 0
      const sources = await sourcesFor(unused.type)
      assert.deepStrictEqual(unused.calls, [])

      const run = () => exercise(random.rebuild(), documents)
      const [asClosures] = withFiles([], run)
      const [whole, counts] = withFiles([compiledFile(sources)], run)
      const [partly, { misses }] = withFiles([compiledFile(sources.filter(({ length }) => (length + salt) % 3))], run)
      assert.deepStrictEqual([whole, partly, counts.misses], [asClosures, asClosures, 0])
      total.hits += counts.hits
      total.misses += misses
    })
    await fc.assert(property, seeded(15))
    expect(Math.min(total.hits, total.misses)).toBeGreaterThan(15)
  })
})

describe('a compiled file', () => {
  const declare = (min) => class Item extends Model({ n: t.int({ min }), größe: t.string().default('groß') }) {}
  const accepts = (type) => [0, 1, 5].map((n) => type.safeParse({ n }).success)

  it('from before a change gives the new results', async () => {
    const stale = compiledFile(await sourcesFor(declare(1)))
    const [results, { misses }] = withFiles([stale], () => accepts(declare(5)))
    expect([results, misses]).toEqual([[false, false, true], 1])
  })

  it('is asked after the files before it', async () => {
    const files = [compiledFile([]), compiledFile(await sourcesFor(declare(1)))]
    expect(withFiles(files, () => accepts(declare(1)))).toEqual([
      [false, true, true],
      { hits: 0, misses: 2 },
      { hits: 2, misses: 0 },
    ])
  })

  it('of another version is passed over', async () => {
    const foreign = compiledFile(await sourcesFor(declare(1))).replace('version: 1', 'version: 2')
    expect(withFiles([foreign], () => accepts(declare(1)))).toEqual([[false, true, true], { hits: 0, misses: 0 }])
  })

  it('is all in ASCII', async () => {
    const text = compiledFile(await sourcesFor(declare(1)))
    expect(text).toMatch(/^[\n -~]+$/)
    expect(withFiles([text], () => json.toJson(declare(1).parse({ n: 1 })))[0]).toBe('{"n":1,"größe":"groß"}')
  })

  it('gives each use of one source its own copy', async () => {
    const sources = await sourcesFor(t.object({ a: t.array(t.int()), b: t.array(t.int()) }), ['parse'])
    const source = sources.find((text) => text.includes('parseArray'))
    const [found] = withFiles([compiledFile(sources)], () => [1, 2, 3].map(() => globalThis[FILES][0].find(source)))
    expect(found.map((copy) => found.indexOf(copy))).toEqual([0, 1, 0])
  })

  it('serves new, validate, formSchema and a type that waits', async () => {
    const declareAll = () => {
      const Item = declare(1)
      const name = t.string().checkAsync(async () => true)
      return [Item, Model({ name, items: t.array(Item) })]
    }
    const defs = declareAll().map(({ def }) => def)
    const text = compiledFile(await kit.recordCode(() => generateFor(project, defs, USES)))
    const [Item, Order] = declareAll()
    const [pending, { hits, misses }] = withFiles([text], () => {
      const item = validate(new Item({ n: 1 }))
      formSchema(Item)['~standard'].validate({ n: '1' })
      Item['~standard'].validate(item)
      return Order.parseAsync({ name: 'a', items: [{ n: 2 }] })
    })
    expect((await pending).items[0].n).toBe(2)
    expect([hits > 6, misses]).toEqual([true, 0])
  })

  it('serves the constructor of a nested model', async () => {
    const declareList = () =>
      t.array(
        class extends Model({ n: t.int() }) {
          constructor({ n }) {
            super({ n: n + 1 })
          }
        },
      )
    const text = compiledFile(await sourcesFor(declareList(), ['parse']))
    expect(withFiles([text], () => declareList().parse([{ n: 1 }])[0].n)).toEqual([2, { hits: 5, misses: 0 }])
  })

  it.each([
    ['compile is false', () => configure({ compile: false })],
    [
      'code generation ends after start-up',
      () =>
        vi.stubGlobal(
          'Function',
          new Proxy(Function, {
            construct() {
              throw new EvalError('Code generation from strings disallowed for this context')
            },
          }),
        ),
    ],
  ])('takes over where %s', async (_, forbid) => {
    runInThisContext(compiledFile(await sourcesFor(declare(1))))
    const Item = declare(1)
    forbid()
    for (let round = 0; round < 10; round++) expect(accepts(Item)).toEqual([false, true, true])
    expect(globalThis[FILES]).toMatchObject([{ hits: 2, misses: 0 }])
  })
})
