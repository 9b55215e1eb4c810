import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'
import { buildSync } from 'esbuild'
import * as ordinary from 'modelcast'
import * as mini from 'modelcast/mini'
import { describe, expect, it, vi } from 'vitest'
import { judge, readCases } from '../conformance/judge.mjs'

// The engine's parts are there for a whole program, and the other tests have put them all in. So these run a bundle.
function bundled(conditions) {
  const stdin = {
    contents: "export * from 'modelcast/mini'",
    resolveDir: fileURLToPath(new URL('../benchmarks', import.meta.url)),
  }
  const [{ text }] = buildSync({
    stdin,
    conditions,
    bundle: true,
    minify: true,
    format: 'cjs',
    write: false,
  }).outputFiles
  const run = new Function('module', text)
  return () => {
    const module = {}
    run(module)
    return module.exports
  }
}
const alone = bundled([])

/** What a program gives, or throws. */
async function outcomeOf(program, api) {
  try {
    return JSON.stringify(await program(api))
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
}

const model = (m, fields, config) => class Thing extends m.Model(fields, config) {}
const codesOf = (result) => result.issues.map(({ code, path }) => [code, ...path])

/** Programs that use one thing each. None calls `use`. */
const PROGRAMS = {
  'plain fields': (m) =>
    model(m, {
      at: m.datetime(),
      lines: m.array(model(m, { sku: m.optional(m.string()), size: m.nullable(m.enum(['S'])) })),
      pair: m.tuple([m.number(), m.boolean()]),
      counts: m.record(m.int()),
    }).parse({ at: 0, lines: [{ size: null, more: 1 }], pair: ['1.5', 'on'], counts: { a: '1' } }),
  toJSON: (m) => typeof model(m, { at: m.datetime() }).parse({ at: 0 }).toJSON().at,
  'a class with members': (m) => {
    class Counter extends m.Model({ start: m.int() }) {
      #step = 2
      label = 'not a field'
      next() {
        return this.start + this.#step
      }
    }
    const counter = Counter.parse({ start: '1' })
    return [counter, counter.next(), m.copy(counter, { update: { start: 5 } }).next(), new Counter({ start: 0 })]
  },
  'a constructor that adjusts a field': (m) => {
    class Price extends m.Model({ cents: m.int() }) {
      constructor(init) {
        super(init)
        this.cents *= 100
      }
    }
    const price = Price.parse({ cents: 2 })
    return [price, m.copy(price), m.unpack(Price, m.pack(price))]
  },
  'an update through a constructor that gives super other values': (m) => {
    class Tag extends m.Model({ text: m.string() }) {
      constructor({ text }) {
        super({ text: text.toLowerCase() })
      }
    }
    return m.copy(Tag.parse({ text: 'A' }), { update: { text: 'B' } })
  },
  issues: (m) => model(m, { id: m.int({ min: 1 }), name: m.string() }).safeParse({ id: 0 }).issues,
  withDefault: (m) => {
    const value = model(m, { tags: m.withDefault(m.array(m.string()), ['a']) }).parse({})
    return [value, [...m.fieldsSet(value)]]
  },
  withCatch: (m) => model(m, { page: m.withCatch(m.int(), 1) }).parse({ page: 'x' }),
  alias: (m) => model(m, { city: m.alias(m.string(), { path: ['a', 'b'] }) }).parse({ a: { b: 'Oslo' } }),
  exclude: (m) => {
    const value = model(m, { id: m.int(), hash: m.exclude(m.string()) }).parse({ id: 1, hash: 'hidden' })
    return [value, inspect(value).includes('hidden')]
  },
  include: (m) => model(m, { all: m.include(m.record(m.int()), ['a']) }).parse({ all: { a: 1, b: 2 } }),
  encode: (m) => model(m, { at: m.encode(m.datetime(), (date) => date.getTime()) }).parse({ at: 1 }),
  readonly: (m) => Object.assign(model(m, { id: m.readonly(m.int()) }).parse({ id: 1 }), { id: 2 }),
  transform: (m) => m.transform(m.withDefault(m.string(), 'ab'), (text) => text.length, m.int()).parse(undefined),
  'before, after and check': (m) =>
    m
      .check(
        m.after(m.before(m.int(), Number), (value) => value * 2),
        (value) => value > 5 || 'Small',
      )
      .safeParse('2').issues,
  checkAsync: async (m) => {
    const Signup = model(m, { name: m.checkAsync(m.string(), async () => 'Taken') })
    return [codesOf(await m.safeParseAsync(Signup, { name: 'a' })), await Signup['~standard'].validate({ name: 'a' })]
  },
  'parseAsync with nothing that waits': (m) => m.parseAsync(m.array(m.int()), ['1']),
  rule: (m) => codesOf(m.rule(model(m, { a: m.int() }), ({ a }) => a > 1, { at: 'a' }).safeParse({ a: 1 })),
  ruleAsync: async (m) =>
    codesOf(
      await m.safeParseAsync(
        m.ruleAsync(m.object({}), async () => false),
        {},
      ),
    ),
  'a child where its parent is declared': (m) => {
    const Parent = model(m, { id: m.int() })
    const child = m.extend(Parent, { hash: m.string() }).parse({ id: 1, hash: 'hidden' })
    return model(m, { owner: Parent }).parse({ owner: child })
  },
  'an object that is given more keys': (m) => {
    const value = model(m, { point: m.object({ x: m.int() }) }).parse({ point: { x: 1 } })
    return Object.assign(value, { point: { x: 2, hash: 'hidden' } })
  },
  'pick, omit, partial and required': (m) => {
    const Both = model(m, { a: m.int(), b: m.optional(m.int()) })
    return [m.pick(Both, 'b'), m.omit(Both, 'b'), m.partial(Both), m.required(Both)].map(
      (Type) => Type.safeParse({}).issues,
    )
  },
  'a deep patch': (m) => {
    const Outer = model(m, { inner: model(m, { a: m.int(), b: m.int() }) })
    const update = m.partial(Outer, { deep: true }).parse({ inner: { b: 3 } })
    return m.copy(Outer.parse({ inner: { a: 1, b: 2 } }), { update })
  },
  RootModel: (m) => m.RootModel(m.array(m.int())).parse(['1']),
  union: (m) =>
    model(m, { pet: m.union([model(m, { a: m.optional(m.int()) }), m.record(m.int())]) }).parse({ pet: { b: 1 } }),
  'a record whose keys are equal, but not as text': (m) => {
    const is = (value) => typeof value === 'string'
    const key = m.custom({ from: m.string(), is, decode: String, encode: String, key: (text) => text.toLowerCase() })
    return codesOf(m.record(m.int(), { key }).safeParse({ a: 1, A: 2 }))
  },
  'a recursive model': (m) => {
    const Tree = model(m, { children: m.array(m.lazy(() => Tree)) })
    return Tree.parse({ children: [{ children: [] }] })
  },
  'a Standard Schema given an instance': (m) => {
    const Thing = model(m, { id: m.int() })
    return Thing['~standard'].validate(Object.assign(new Thing({ id: 1 }), { id: 'x' }))
  },
  formSchema: (m) => m.formSchema(model(m, { agreed: m.boolean() }))['~standard'].validate({}),
  'fromJson and toJson': (m) => m.toJson(m.fromJson(model(m, { at: m.datetime() }), '{"at":0}')),
  'dump, equals and validate': (m) => {
    const value = model(m, { at: m.datetime() }).parse({ at: 0 })
    return [m.dump(value).at !== value.at, m.equals(value, m.copy(value, { deep: true })), m.validate(value)]
  },
}

/** The types whose values `JSON.stringify` cannot write by itself, each with an input. */
const UNUSUAL = {
  bigint: [(m) => m.bigint(), '1'],
  bytes: [(m) => m.bytes({ encoding: 'hex' }), 'ff'],
  set: [(m) => m.set(m.int()), [1]],
  map: [(m) => m.map(m.int(), m.int()), { 1: 2 }],
  unknown: [(m) => m.unknown(), new Set([1])],
  instanceOf: [(m) => m.instanceOf(Set), new Set([1])],
  json: [(m) => m.json(m.int()), '1'],
  secret: [(m) => m.secret(), 'hidden'],
  codec: [(m) => m.codec(m.string(), m.int(), { decode: Number, encode: String }), '1'],
  custom: [(m) => m.custom({ from: m.int(), is: Array.isArray, decode: (n) => [n], encode: ([n]) => n }), 1],
}
for (const [name, [build, input]] of Object.entries(UNUSUAL)) {
  PROGRAMS[`t.${name}`] = (m) => model(m, { value: build(m) }).parse({ value: input })
}

/** Programs that need `use`, by the feature's name. */
const FEATURES = {
  frozen: (m) => Object.isFrozen(model(m, { ids: m.array(m.int()) }, { frozen: true }).parse({ ids: [] }).ids),
  validateAssignment: (m) =>
    Object.assign(model(m, { id: m.int() }, { validateAssignment: true }).parse({ id: 1 }), { id: '2' }),
  extra: (m) => codesOf(model(m, {}).safeParse({ stray: 1 }, { extra: 'forbid' })),
  prepare: (m) => model(m, { id: m.int() }, { prepare: (id) => ({ id }) }).parse(1),
  instances: (m) => {
    const things = ['revalidate', 'copy'].map((instances) => new (model(m, {}, { instances }))())
    return things.map((thing) => thing.constructor.parse(thing) !== thing)
  },
  unique: (m) => codesOf(m.array(m.int(), { unique: true }).safeParse([1, 1])),
  source: (m) => model(m, { ids: m.array(m.int()) }).parse(new URLSearchParams('ids[0]=1'), { source: 'query' }),
  writing: (m) => model(m, { userId: m.int() }, { aliasGenerator: m.toSnake }).parse({ user_id: 1 }),
}

describe('modelcast/mini, alone in a bundle', () => {
  // The default entry puts in every part.
  ordinary.t.int()

  it.each(Object.entries(PROGRAMS))('gives the result of the whole engine for %s', async (name, program) => {
    const expected = await outcomeOf(program, mini)
    expect(expected).toMatch(name === 'readonly' ? /^TypeError: Cannot assign/ : /^[[{"\d]/)
    expect(await outcomeOf(program, alone())).toBe(expected)
  })

  it.each(Object.entries(FEATURES))('asks for use(%s), and then gives that result too', async (name, program) => {
    const m = alone()
    expect(await outcomeOf(program, m)).toMatch(new RegExp(`^DefinitionError: .*call use\\(${name}\\)`))
    m.use(m[name])
    expect(await outcomeOf(program, m)).toBe(JSON.stringify(program(mini)))
  })

  it.each([[[]], [['compiler']]])("agrees with pydantic's verdicts, with the features %j", (more) => {
    const m = alone()
    m.use(...['extra', 'writing', ...more].map((name) => m[name]))
    const api = { ...m, t: { ...ordinary.t, ...m } }
    for (const testCase of readCases(readFileSync(new URL('../conformance/cases.jsonl', import.meta.url), 'utf8'))) {
      const { expected, actual } = judge(api, testCase)
      expect(actual, JSON.stringify(testCase)).toEqual(expected)
    }
  })

  it.each(['copy', 'deep-copy', 'revalidate'])('asks for use(instances) under instances: %s', (instances) => {
    const Thing = model(alone(), {}, { instances })
    expect(() => Thing.parse(new Thing())).toThrow(/call use\(instances\)/)
  })

  it("keeps a def's notes in the def once it is built, and not in a WeakMap", () => {
    const m = alone()
    const Thing = model(m, { id: m.int() })
    const set = vi.spyOn(WeakMap.prototype, 'set')
    Thing.parse({ id: 1 })
    const keys = set.mock.calls.map(([key]) => key)
    set.mockRestore()
    expect(keys.includes(Thing.def)).toBe(false)
  })

  it('writes and copies the model of another copy, before it has declared any type itself', () => {
    const [first, second] = [alone(), alone()]
    const user = model(first, { name: first.string() }, { strings: { trim: true } }).parse({ name: ' a ' })
    expect(second.toJson(second.copy(user))).toBe('{"name":"a"}')
  })

  it.each(['development', 'node'])('checks declarations under the condition %s', (condition) => {
    const m = bundled([condition])()
    expect(() => model(m, { name: m.string({ minlength: 1 }) }).parse({})).toThrow(
      /Thing.name: there is no option "minlength"/,
    )
  })
})

describe('modelcast/mini, beside the default entry', () => {
  const { Model, t } = ordinary

  it('has types with no methods but parse and safeParse', () => {
    const Ordinary = Model({ id: t.int() })
    const types = [mini.int(), mini.object({}), mini.Model({}), mini.partial(mini.Model({})), mini.optional(Ordinary)]
    const methods = ['parse', 'safeParse', 'parseAsync', 'optional', 'check', 'brand', 'extend', 'pick', 'rule']
    for (const type of types) expect(methods.filter((name) => name in type)).toEqual(['parse', 'safeParse'])
  })

  it('nests in ordinary types, and the reverse', () => {
    class Small extends mini.Model({ email: t.email(), age: mini.optional(t.int()) }) {}
    class Large extends Model({ people: t.array(Small), count: mini.int() }) {}
    const large = Large.parse(new URLSearchParams('people[0].email=a@example.com&count=1'), { source: 'query' })
    expect([large.people[0] instanceof Small, ordinary.toJson(large)]).toEqual([
      true,
      '{"people":[{"email":"a@example.com"}],"count":1}',
    ])
  })

  it('refuses to derive from a type with no fields, or to use what is no feature', () => {
    expect(() => mini.pick(mini.int(), 'a')).toThrow(/Expected a model class or an object type/)
    expect(() => mini.use('frozen')).toThrow(/use takes features/)
  })
})
