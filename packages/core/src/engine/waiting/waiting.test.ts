import { fromJson, fromJsonAsync, pack, safeFromJsonAsync, unpack } from '@modelcast/json'
import { describe, expect, it } from 'vitest'
import { summarise } from '../../../../../test/outcomes'
import { copy, dump, Model, RootModel, t, toSnake, validate, validateAsync, validated } from '../../index'

const tick = () => new Promise((resolve) => setTimeout(resolve))
const isFree = async (name) => name !== 'taken' || 'Taken'
const free = t.string().checkAsync(isFree, { code: 'taken' })
const issuesOf = async (type, input, options) => summarise((await type.safeParseAsync(input, options)).issues)

class Signup extends Model({ age: t.int(), userName: free, email: t.string() }, { aliasGenerator: toSnake }) {}
const signup = (name) => ({ age: 1, user_name: name, email: 'a' })

describe('a check that waits', () => {
  it('gives the value, or an issue like any other, in both tiers', async () => {
    for (let round = 0; round < 20; round++) {
      expect(await Signup.parseAsync(signup('ann'))).toBeInstanceOf(Signup)
      expect((await Signup.safeParseAsync(signup('taken'))).issues).toEqual([
        { code: 'taken', path: ['user_name'], message: 'Taken', input: 'taken', params: {} },
      ])
    }
    await expect(Signup.parseAsync(signup('taken'))).rejects.toThrow('1 issue in Signup')
  })

  it('is reported in field order with the other issues, at every depth', async () => {
    const Team = Model({ rows: t.array(Signup), size: t.int() }).rule(['size'], () => false)
    const bad = { age: 'x', user_name: 'taken', email: 1 }
    expect(await issuesOf(Team, { rows: [signup('taken'), bad], size: 1 })).toEqual([
      'taken at rows.0.user_name',
      'int_parsing at rows.1.age',
      'taken at rows.1.user_name',
      'string_type at rows.1.email',
      'value_error',
    ])
  })

  it.each([
    [t.set(free), ['a', 'taken'], 'taken at 1'],
    [t.array(free), [...Array(600).fill('a'), 'taken'], 'taken at 600'],
    [t.tuple([t.object({ n: t.int() }), free]), [{ n: 1 }, 'taken'], 'taken at 1'],
    [t.record(free), { a: 'a', b: 'taken' }, 'taken at b'],
    [t.record(t.int(), { key: free }), { taken: 1 }, 'taken at taken'],
    [t.map(t.int(), free), { 7: 'taken' }, 'taken at 7'],
    [t.json(t.array(free)), '["taken"]', 'taken at 0'],
    [RootModel(t.array(free)), ['taken'], 'taken at 0'],
    [t.lazy(() => free).nullable(), 'taken', 'taken'],
    [
      t.union([t.object({ kind: t.literal('a'), name: free })], { discriminator: 'kind' }),
      { kind: 'a', name: 'taken' },
      'taken at name',
    ],
    [Model({ name: free.default('taken') }, { validateDefault: true }), {}, 'taken at name'],
    [
      t.object({ user: Signup }),
      { user: new Signup({ age: 1, userName: 'taken', email: 'a' }) },
      'taken at user.userName',
    ],
  ])('has its place inside container %#', async (type, input, issue) => {
    expect(await issuesOf(type, input)).toEqual([issue])
  })

  it('sees the value at its place in the chain, once, and only if that is valid so far', async () => {
    const seen = []
    const note = (label) => async (value) => seen.push(`${label} ${value}`) > 0
    const type = t
      .string({ trim: true })
      .checkAsync(note('first'))
      .checkAsync(isFree)
      .after((text) => `${text}!`)
      .checkAsync(note('last'))
      .optional()
    for (const input of [' a ', 'taken', 1, undefined]) await type.safeParseAsync(input)
    expect(seen).toEqual(['first a', 'last a!', 'first taken'])
  })

  it('runs for the chosen member of a union alone, and has no say in the choice', async () => {
    const seen = []
    const noting = (label) => t.string().checkAsync(async () => seen.push(label) < 0)
    const union = t.union([
      t.object({ a: noting('small') }),
      t.object({ a: noting('large'), b: t.int() }),
      t.object({ a: noting('wrong'), c: t.int() }),
    ])
    expect([await issuesOf(union, { a: 'x', b: 1 }), seen]).toEqual([['value_error at a'], ['large']])
  })

  it('runs once in a recursive union', async () => {
    let runs = 0
    const leaf = t.string().checkAsync(async () => ++runs < 0)
    const Tree = t.union([
      leaf,
      t.object({ next: t.lazy(() => Tree), n: t.int() }),
      t.object({ next: t.lazy(() => Tree) }),
    ])
    expect([await issuesOf(Tree, { next: { next: { next: 'a' } } }), runs]).toEqual([
      ['value_error at next.next.next'],
      1,
    ])
  })

  it("shows no secret, and takes its model's messages", async () => {
    const never = t.string().checkAsync(async () => false)
    const Login = Model({ key: t.secret(t.record(never)), name: never }, { messages: { value_error: 'No' } })
    expect((await Login.safeParseAsync({ key: { hunter2: 'hunter2' }, name: 'a' })).issues).toEqual([
      { code: 'value_error', path: ['key'], message: 'No', params: {} },
      { code: 'value_error', path: ['name'], message: 'No', input: 'a', params: {} },
    ])
  })

  it('has a ctx of its own', async () => {
    const type = t.array(
      t.int().checkAsync(async (n, ctx) => {
        if (n > 1) ctx.report(ctx.context, { code: 'first' })
        await tick()
        return n === 3 ? ctx.fail('Last', { code: 'last' }) : true
      }),
    )
    expect(await issuesOf(type, [2, 1, 3], { context: 'First' })).toEqual(['first at 0', 'first at 2', 'last at 2'])
  })
})

describe('a rule that waits', () => {
  const seen = []
  const Pair = Model({ a: free, b: t.int(), c: free }).ruleAsync(['a', 'b'], async (values) => seen.push(values) < 0, {
    at: 'a',
  })

  it.each([
    [{ a: 'x', b: 1, c: 'taken' }, ['value_error at a', 'taken at c'], [{ a: 'x', b: 1 }]],
    [{ a: 'taken', b: 1, c: 'x' }, ['taken at a'], []],
    [{ a: 'x', b: 'x', c: 'x' }, ['int_parsing at b'], []],
  ])("starts once its own fields' checks have passed: %o", async (input, issues, calls) => {
    expect([await issuesOf(Pair, input), seen.splice(0)]).toEqual([issues, calls])
  })
})

describe('an async call', () => {
  it.each([
    [undefined, 16],
    [3, 3],
  ])('with concurrency %s has %d checks waiting at once', async (concurrency, most) => {
    const counts = { now: 0, most: 0 }
    const type = t.array(
      t.int().checkAsync(async () => {
        counts.most = Math.max(counts.most, ++counts.now)
        await tick()
        return --counts.now >= 0
      }),
    )
    await type.parseAsync(Array(40).fill(1), { concurrency })
    expect(counts.most).toBe(most)
  })

  it('rejects with the error of a check, and starts no other', async () => {
    const started = []
    const type = t.array(
      t.int().checkAsync(async (n) => started.push(n) && tick().then(() => Promise.reject(new RangeError(`${n}`)))),
    )
    await expect(type.safeParseAsync([0, 1, 2, 3], { concurrency: 2 })).rejects.toThrow(new RangeError('0'))
    await tick()
    expect(started).toEqual([0, 1])
  })

  it("rejects with its signal's reason, even while a check hangs", async () => {
    const controller = new AbortController()
    const signals = []
    const type = t.array(t.int().checkAsync((_, ctx) => new Promise(() => signals.push(ctx.signal))))
    const result = type.safeParseAsync([0, 1], { signal: controller.signal, concurrency: 1 })
    controller.abort('Enough')
    await expect(result).rejects.toBe('Enough')
    await expect(type.safeParseAsync([0], { signal: controller.signal })).rejects.toBe('Enough')
    expect(signals).toEqual([controller.signal])
  })

  it('stops at maxIssues', async () => {
    const { issues, error } = await t.array(free).safeParseAsync(Array(100).fill('taken'), { maxIssues: 2 })
    expect([issues.length, error.truncated]).toEqual([2, true])
  })

  it('exists for JSON, for validate, for Standard Schema and for a function', async () => {
    const text = JSON.stringify(signup('taken'))
    const taken = fromJson(Signup, text, { skipAsync: true })
    await expect(fromJsonAsync(Signup, text)).rejects.toThrow('Taken')
    expect(summarise((await safeFromJsonAsync(Signup, '{')).issues)).toEqual(['json_invalid'])
    await expect(validateAsync(taken)).rejects.toThrow('userName: Taken')
    await expect(Signup['~standard'].validate(signup('taken'))).resolves.toMatchObject({ issues: [{ code: 'taken' }] })
    expect(t.int()['~standard'].validate(1)).toEqual({ value: 1 })
    await expect(validated([t.int(), free], async () => 1, { names: ['n', 'name'] })(1, 'taken')).rejects.toThrow(
      'name: Taken',
    )
    await expect(validated([], async () => 'taken', { returns: free })()).rejects.toThrow('return: Taken')
  })
})

describe('a synchronous call', () => {
  const taken = new Signup({ age: 1, userName: 'taken', email: 'a' })
  const Later = Model({ next: t.lazy(() => Signup).optional() }, { id: 'Later' })

  it.each([
    ['parse', (options) => Signup.safeParse(null, options), 'Signup.userName'],
    ['parse through a lazy type', (options) => Later.parse({}, options), 'Later.next'],
    ['fromJson', (options) => fromJson(Signup, JSON.stringify(signup('a')), options), 'Signup.userName'],
    ['validate', (options) => validate(taken, options), 'Signup.userName'],
    ['copy', (options) => copy(taken, { update: { userName: 'a' }, ...options }), 'Signup.userName'],
    ['dump', (options) => dump(taken, { validate: true, ...options }), 'Signup.userName'],
    [
      'ctx.parse',
      (options) =>
        t
          .unknown()
          .before((input, ctx) => ctx.parse(Signup, input))
          .parse(signup('a'), options),
      'Signup.userName',
    ],
    ['validated', (options) => validated([Signup], () => 1, options)(taken), 'Signup.userName'],
    [
      'a rule',
      (options) =>
        t
          .object({}, { id: 'Empty' })
          .ruleAsync(async () => false)
          .parse({}, options),
      'A rule of Empty',
    ],
  ])('refuses to pass over one in %s, unless it is told to', (_, call, place) => {
    expect(() => call({})).toThrow(
      new TypeError(
        `${place} has a check that waits. Use an async call such as parseAsync, or pass { skipAsync: true } to leave it out.`,
      ),
    )
    expect(() => call({ skipAsync: true })).not.toThrow()
  })

  it('refuses even broken JSON', () => {
    expect(() => fromJson(Signup, '{')).toThrow(TypeError)
  })

  it('skips them in new, unpack, assignment and a copy that leaves them alone', () => {
    const guarded = new (Model({ name: free }, { validateAssignment: true }))({ name: 'a' })
    guarded.name = 'taken'
    expect([guarded.name, unpack(Signup, pack(taken)).userName, copy(taken, { update: { age: 2 } }).age]).toEqual([
      'taken',
      'taken',
      2,
    ])
  })
})
