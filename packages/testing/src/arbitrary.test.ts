import { dump, equals, fieldsSet, Model, RootModel, Secret, t, validate } from '@modelcast/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { randomModel, seeded } from '../../../test/random'
import { arbitrary, GenerationError } from './index'

const sample = (type, options?, numRuns = 150) => fc.sample(arbitrary(type, options), { seed: 1, numRuns })
const smallestFailing = (type, holds) =>
  fc.check(fc.property(arbitrary(type), holds), { seed: 1, numRuns: 500 }).counterexample?.[0]

class Point {
  constructor(readonly x: number) {}
}
const point = (more = {}) =>
  t.custom({
    from: t.int({ min: 0, max: 9 }),
    is: (value) => value instanceof Point,
    decode: (x, ctx) => (x === 5 ? ctx.fail('Not five') : new Point(x)),
    encode: ({ x }) => x,
    ...more,
  })

describe('every value is valid', () => {
  test.each(
    Object.entries({
      string: t.string({ minLength: 2, maxLength: 40 }),
      trimmed: t.string({ trim: true, minLength: 3, case: 'lower' }),
      pattern: t.string({ pattern: '^[A-Z]{3}-\\d+$', maxLength: 8 }),
      'pattern with a length': t.string({ pattern: /^[a-f]+$/i, minLength: 32, maxLength: 32 }),
      'look-aheads': t.string({ pattern: /^(?=.*\d)(?!.*(a|[)]))\b\w{8,}$/ }),
      'another engine': t.string({ pattern: { source: '^x+$', test: (text) => /^x+$/.test(text) } }),
      int: t.int({ gt: -3.5, lt: 1000, multipleOf: 7 }),
      'int with a fractional step': t.int({ multipleOf: 2.5 }),
      'one int': t.int({ gt: 1, lt: 3 }),
      number: t.number({ gt: 0, lt: 1e-9 }),
      cents: t.number({ min: 0.07, multipleOf: 0.01 }),
      'huge multiples': t.number({ min: 1e300, multipleOf: 1e299 }),
      'far from zero': t.number({ max: -1e20 }),
      bigint: t.bigint({ gt: 10n ** 50n, multipleOf: 3 }),
      datetime: t.datetime({ min: new Date('2030-01-01'), max: new Date('2030-01-02') }),
      uuid: t.uuid({ version: 7 }),
      bytes: t.bytes({ minLength: 3, maxLength: 4, encoding: 'utf8' }),
      unique: t.array(t.enum([...'abcdefgh']), { unique: true, minLength: 8 }),
      set: t.set(t.datetime(), { minLength: 2, maxLength: 3 }),
      tuple: t.tuple([t.null(), t.boolean().optional()], { rest: t.literal(1, 'a') }),
      record: t.record(t.unknown(), { key: t.string({ pattern: '^k' }), minLength: 1 }),
      map: t.map(t.int(), t.string(), { maxLength: 2 }),
      union: t.union([t.int({ min: 5 }), t.string({ maxLength: 1 })]).nullable(),
      'tagged union': t.union([t.object({ k: t.literal(1).optional() }).nullable(), t.object({ k: t.literal(2) })], {
        discriminator: 'k',
      }),
      json: t.json(t.array(t.int())),
      secret: t.secret(t.string({ pattern: /^\*{9,10}$/ })),
      custom: point(),
      check: t.int().check((value) => value % 2 === 0),
    }),
  )('%s', (_, type) => {
    class Holder extends Model({ value: type }) {}
    for (const holder of sample(Holder, {}, 60)) expect(validate(holder)).toBeInstanceOf(Holder)
  })

  test('of a random model, and so is each value that it shrinks to', () => {
    const property = fc.property(randomModel(), fc.noShrink(fc.integer()), ({ type }, seed) => {
      const seen = []
      // Now and then it fails, so that shrinking goes both down and sideways.
      const fickle = fc.property(fc.limitShrink(arbitrary(type), 12), (value) => seen.push(value) % 4 !== 0)
      expect(fc.check(fickle, { seed }).failed).toBe(true)
      for (const value of seen) expect(validate(value)).toBeInstanceOf(type)
    })
    fc.assert(property, seeded(60))
  })

  test('rules and the options in a config hold', () => {
    class Span extends Model({ from: t.int(), to: t.int(), name: t.string() }, { strings: { maxLength: 1 } }).rule(
      ({ from, to }) => from < to,
    ) {}
    for (const { from, to, name } of sample(Span)) expect(from < to && [...name].length <= 1).toBe(true)
  })

  test('under emptyAsAbsent no field is empty', () => {
    const type = t.object(
      { a: t.literal('', 'x'), b: t.literal('').default(''), c: t.literal('').optional() },
      { emptyAsAbsent: true },
    )
    for (const value of sample(type)) expect(value).toEqual({ a: 'x', b: '' })
  })

  test('checks get the context', () => {
    const type = t.int().check((value, ctx) => value > ctx.context)
    expect(Math.min(...sample(type, { context: 50 }))).toBeGreaterThan(50)
  })

  test('after runs once, and before and prepare never', () => {
    const never = () => expect.unreachable()
    const marked = t
      .literal('a')
      .before(never)
      .after((text) => `${text}!`)
    class Inner extends Model({ marked }, { prepare: never, instances: 'revalidate' }) {}
    expect(dump(sample(t.object({ inner: Inner }))[0])).toEqual({ inner: { marked: 'a!' } })
  })
})

describe('the values cover the type', () => {
  test('bounds are reached', () => {
    expect(new Set(sample(t.int({ gt: 0, max: 9, multipleOf: 3 })))).toEqual(new Set([3, 6, 9]))
    expect(new Set(sample(t.number({ min: -0.1, lt: 0.2, multipleOf: 0.1 })))).toEqual(new Set([-0.1, 0, 0.1]))
    const lengths = sample(t.string({ minLength: 1, maxLength: 80 })).map((text) => [...text].length)
    expect([Math.min(...lengths), Math.max(...lengths)]).toEqual([1, 80])
  })

  test('NaN and the infinities come only where they are allowed', () => {
    expect(sample(t.number({ allowInfNan: true }))).toEqual(expect.arrayContaining([NaN, Infinity, -Infinity]))
    expect(sample(t.number()).every((value) => Number.isFinite(value) && !Object.is(value, -0))).toBe(true)
  })

  test('fields are absent, null, defaulted and supplied, and extras appear', () => {
    class Row extends Model(
      { a: t.literal(1).nullable().optional(), b: t.literal(1, 2).default(2) },
      { extra: 'allow' },
    ) {}
    const rows = sample(Row)
    expect(new Set(rows.map((row) => row.a))).toEqual(new Set([1, null, undefined]))
    expect(new Set(rows.map((row) => fieldsSet(row).has('b')))).toEqual(new Set([true, false]))
    expect(rows.some((row) => 'extra' in row)).toBe(true)
  })

  test('a custom type brings its own inputs, or is made from its wire form', () => {
    const xs = (type) => new Set(sample(type).map(({ x }) => x))
    expect(xs(point())).toEqual(new Set([0, 1, 2, 3, 4, 6, 7, 8, 9]))
    expect(xs(point({ arbitrary: (given) => given.constantFrom(1, 5, new Point(77)) }))).toEqual(new Set([1, 77]))
  })

  test('root models, frozen models and secrets are what parsing gives', () => {
    class Keys extends RootModel(t.array(t.secret(), { minLength: 1 }), { frozen: true }) {}
    const [keys] = sample(Keys)
    expect(keys.root[0]).toBeInstanceOf(Secret)
    expect(Object.isFrozen(keys) && Object.isFrozen(keys.root)).toBe(true)
  })

  test('a seed gives the same values, even with a default that is random', () => {
    class Row extends Model({ id: t.number().default(Math.random) }) {}
    expect(equals(sample(Row), sample(Row))).toBe(true)
  })
})

describe('recursion', () => {
  class Tree extends Model({ children: t.array(t.lazy(() => Tree)) }) {}
  const height = (tree) => Math.max(-1, ...tree.children.map(height)) + 1

  test.each([0, 2, undefined])('goes as deep as maxDepth %s, and no deeper', (maxDepth) => {
    expect(Math.max(...sample(Tree, { maxDepth }).map(height))).toBe(maxDepth ?? 3)
  })

  test('a union ends in a member that does not recur', () => {
    const nested = t.union([t.tuple([t.lazy(() => nested)]), t.literal(0)])
    expect(new Set(sample(nested).map((value) => JSON.stringify(value)))).toEqual(
      new Set(['0', '[0]', '[[0]]', '[[[0]]]']),
    )
  })

  test('goes past maxDepth where the smallest value must', () => {
    expect(
      sample(
        t.lazy(() => t.lazy(() => t.literal(1))),
        { maxDepth: 0 },
        1,
      ),
    ).toEqual([1])
  })

  test('a type with no finite value is an error', () => {
    class Loop extends Model({ next: t.lazy(() => Loop) }) {}
    expect(() => arbitrary(Loop)).toThrow(/^Loop: every value would hold another/)
  })
})

describe('shrinking', () => {
  test('finds the smallest valid counterexample', () => {
    class Order extends Model({
      note: t.string().optional(),
      counts: t.array(t.int({ min: 10 }).check((count) => count !== 10)),
    }) {}
    expect(dump(smallestFailing(Order, ({ counts }) => counts.length < 2))).toEqual({ counts: [11, 11] })
  })

  test('does not hand on what freezing or a hook has changed', () => {
    const marked = t.array(t.object({ marks: t.literal(0) }), { minLength: 1 }).after((items) => {
      for (const item of items) item.marks++
      return items
    })
    class Row extends Model({ marked, box: t.object({ at: t.datetime() }), n: t.int() }, { frozen: true }) {}
    expect(dump(smallestFailing(Row, () => false))).toEqual({ marked: [{ marks: 1 }], box: { at: new Date(0) }, n: 0 })
  })

  test('shortens a text that was made at its greatest length', () => {
    expect([...smallestFailing(t.string({ maxLength: 200 }), (text) => [...text].length < 50)]).toHaveLength(50)
  })
})

describe('overrides', () => {
  class Home extends Model({ city: t.string({ trim: true }), zip: t.int() }) {}
  class User extends Model({
    age: t.int({ min: 18 }).default(20),
    homes: t.array(Home, { minLength: 1 }),
    key: t.secret(),
  }) {}

  test('reach any depth, and are parsed as a constructor would', () => {
    const overrides = {
      age: fc.constantFrom(3, 30),
      key: fc.constant('k'),
      homes: { '*': { city: fc.constant(' Oslo ') } },
    }
    for (const { age, key, homes } of sample(User, { overrides }))
      expect([age, key.reveal(), homes[0].city]).toEqual([30, 'k', 'Oslo'])
  })

  test('reach the keys of a map', () => {
    const [map] = sample(t.map(t.string(), t.int(), { minLength: 1 }), { overrides: { '(key)': fc.constant('k') } })
    expect([...map.keys()]).toEqual(['k'])
  })

  test('apply to the members of a union that have the field', () => {
    const homes = sample(t.union([Home, User]), { overrides: { zip: fc.constant(7) } })
    expect(new Set(homes.map((one) => one.zip))).toEqual(new Set([7, undefined]))
  })

  test('by class apply wherever the class occurs, and a path wins', () => {
    class Link extends Model({ at: t.instanceOf(Point), n: t.int(), next: t.lazy(() => Link).optional() }) {}
    const classes = [
      [Point, fc.constant(new Point(1))],
      [Link, { n: fc.constant(2) }],
    ]
    const link = sample(Link, { classes, overrides: { n: fc.constant(1) } }).find((one) => one.next?.next)
    expect([link.n, link.next.next.n, link.next.next.at.x]).toEqual([1, 2, 1])
  })

  test.each([
    [
      { overrides: { homes: { '*': { town: fc.string() } } } },
      'User.homes["*"]: there is no part "town" to override. Use one of: city, zip.',
    ],
    [{ overrides: { age: 30 } }, 'User.age: expected an arbitrary or an object of overrides, not 30.'],
    [{ age: fc.nat() }, 'For a field, write { overrides: { age: … } }.'],
    [{ maxDepth: -1 }, 'maxDepth must be a whole number'],
  ])('a mistake is an error: %#', (options, message) => {
    expect(() => arbitrary(User, options)).toThrow(message)
  })
})

describe('what cannot be generated says what to override', () => {
  test.each([
    [t.instanceOf(Point), 'an instance of Point cannot be made up.'],
    [t.string({ pattern: /^(a)\1$/ }), 'no text can be made for /^(a)\\1$/'],
    [t.int().check(() => 'Never'), '10000 values in a row were refused (Never).'],
    [t.int({ min: 1, max: 4, multipleOf: 5 }), '10000 values in a row were refused (Expected 4 or less).'],
    [t.set(t.boolean(), { minLength: 3 }), '10000 values in a row were refused (Expected at least 3 items).'],
    [point({ arbitrary: () => 1 }), 'the arbitrary of t.custom did not return a fast-check arbitrary.'],
  ])('%#', (type, problem) => {
    class Box extends Model({ items: t.array(type, { minLength: 1 }) }) {}
    const make = () => sample(Box)
    expect(make).toThrow(GenerationError)
    expect(make).toThrow(`Box.items["*"]: ${problem}`)
    expect(make).toThrow('Pass { overrides: { items: { "*": yourArbitrary } } }')
  })
})

test.each([
  [t.tuple([t.int(), t.int().optional()]), [1, 2]],
  [t.tuple([t.int().optional(), t.int().optional()]), [0, 1, 2]],
  [t.tuple([t.int().optional()], { rest: t.int() }), [0, 1, 2]],
])('a tuple ends at its first absent item, and so survives JSON (%#)', (type, lengths) => {
  const values = sample(type)
  expect(values.map(({ length }) => length)).toEqual(expect.arrayContaining(lengths))
  expect(values.map((value) => type.parse(JSON.parse(JSON.stringify(value))))).toStrictEqual(values)
})
