import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { outcome, refused } from '../../../../../../test/outcomes'
import { Model, RootModel, t } from '../../../index'

const query = (type, text, options?) => outcome(type, new URLSearchParams(text), { source: 'query', ...options })
const form = (type, text, options?) => query(type, text, { source: 'form', ...options })
const field = (type) => t.object({ a: type })
const Row = t.object({ b: t.int() })

describe("source: 'json'", () => {
  it('takes the JSON form of a value in a strict parse, and converts nothing else', () => {
    const type = t.object({ at: t.datetime(), n: t.int() })
    const options = { source: 'json', strict: true }
    expect(outcome(type, { at: '2032-06-21T12:00:00Z', n: 1 }, options).at).toEqual(new Date('2032-06-21T12:00:00Z'))
    expect(outcome(type, { at: '2032-06-21T12:00:00Z', n: '1' }, options)).toEqual(refused('int_type at n'))
  })

  it('throws for a source that does not exist', () => {
    expect(() => t.int().parse(1, { source: 'yaml' })).toThrow(/option source must be/)
  })
})

describe("source: 'query'", () => {
  it.each([
    ['a=1', t.array(t.int()), [1]],
    ['a=1&a=2', t.array(t.int()), [1, 2]],
    ['a[]=1&a[]=2', t.set(t.int()), new Set([1, 2])],
    ['a[1]=2&a[0]=1', t.array(t.int()), [1, 2]],
    ['a[99999999999]=2&a[9999999999]=1', t.array(t.int()), [1, 2]],
    ['a[0].b=1&a.1.b=2&a[2][b]=3', t.array(Row), [{ b: 1 }, { b: 2 }, { b: 3 }]],
    ['a[].b=1&a[].b=2', t.array(Row), [{ b: 1 }, { b: 2 }]],
    ['a[0]=1&a[0]=2&a[1]=3', t.array(t.array(t.int())), [[1, 2], [3]]],
    ['a[1]=x&a[0]=1', t.tuple([t.int(), t.string()]), [1, 'x']],
    ['a[0]=1&a[999999999]=2', t.tuple([t.int()], { rest: t.int() }), [1, 2]],
    ['a[0]=1&a[1]=2', t.record(t.int()), { 0: 1, 1: 2 }],
    ['a.example.com=1&a[x.y]=2', t.record(t.int()), { 'example.com': 1, 'x.y': 2 }],
    ['a[x.y].b=1&a.z.b=2', t.record(Row), { 'x.y': { b: 1 }, z: { b: 2 } }],
    ['a[7]=x', t.map(t.int(), t.string()), new Map([[7, 'x']])],
    ['a.x[0]=1&a.y[5]=2', t.unknown(), { x: ['1'], y: { 5: '2' } }],
    ['a=2', t.literal(1, 2), 2],
    ['a=on', t.literal(true), true],
    ['a=1', t.literal(1, '1'), '1'],
    ['a=1', t.union([t.literal(1), t.string()]), '1'],
    ['a=1', t.union([t.array(t.int()), t.int()]), 1],
    ['a.b=1', t.union([t.int(), Row]), { b: 1 }],
    ['a=1,2', t.array(t.int()).before((text) => text.split(',')), [1, 2]],
    ['a=[1]', t.json(t.array(t.int())), [1]],
    ['a=', t.string(), ''],
  ])('reads %s', (text, type, a) => {
    expect(query(field(type), text)).toEqual({ a })
  })

  it.each([
    ['a=1&a=2', t.int(), 'int_type at a'],
    ['a.b=1', t.int(), 'int_type at a'],
    ['a=1&a.b=2', Row, 'key_conflict at a'],
    ['a[3].b=1&a[3]=2', t.array(Row), 'key_conflict at a.3'],
    ['a[]=1&a[0]=2', t.array(t.int()), 'key_conflict at a'],
    ['a[x]=1', t.array(t.int()), 'list_type at a'],
    ['a[3].b=1&a[70].b=x', t.array(Row), 'int_parsing at a.70.b'],
    ['a[1]=1', t.tuple([t.int(), t.int()]), 'missing at a.0'],
    ['a[0]=1&a[999999999]=1', t.tuple([t.int()]), 'too_long at a'],
    ['a=3', t.literal(1, 2), 'literal_error at a'],
    ['a=1', t.literal(1).strict(), 'literal_error at a'],
    ['a=1', t.json(t.array(t.int())), 'list_type at a'],
    ['', t.boolean(), 'missing at a'],
  ])('refuses %s', (text, type, issue) => {
    expect(query(field(type), text)).toEqual(refused(issue))
  })

  it('takes the object that a host has made of the query', () => {
    const type = t.object({ tag: t.array(t.string()), page: t.int(), home: Row, rows: t.array(Row) })
    const input = { tag: 'a', page: ['2'], 'home[b]': '1', rows: { 30: { b: '2' } } }
    expect(type.parse(input, { source: 'query' })).toEqual({ tag: ['a'], page: 2, home: { b: 1 }, rows: [{ b: 2 }] })
  })

  it('lets a declared key win over nesting, at any depth', () => {
    const inner = t.object({ mode: t.string().alias('hub.mode'), ids: t.array(t.int()).alias('ids[]') })
    const value = { mode: 'x', ids: [1] }
    expect(query(inner, 'hub.mode=x&ids[]=1')).toEqual(value)
    expect(query(field(t.array(inner)), 'a[0].hub.mode=x&a[0].ids[]=1')).toEqual({ a: [value] })
  })

  it.each([
    ['a.ok=true&a.n=1', { ok: true, n: [1] }],
    ['a.ok=2', { ok: 2 }],
  ])('reads the tag in %s', (text, a) => {
    const members = [t.object({ ok: t.literal(true), n: t.array(t.int()) }), t.object({ ok: t.literal(2) })]
    expect(query(field(t.union(members, { discriminator: 'ok' })), text)).toEqual({ a })
  })

  it('puts the issue of a waiting check under the index that was sent', async () => {
    const type = field(t.array(t.object({ b: t.int().checkAsync(async (b) => b > 1) })))
    const { issues } = await type.safeParseAsync(new URLSearchParams('a[1].b=1&a[7].b=1&a[4].b=x'), { source: 'query' })
    expect(issues.map(({ path }) => path.join('.'))).toEqual(['a.1.b', 'a.4.b', 'a.7.b'])
  })

  it('nests along the path of an alias', () => {
    const type = t.object({
      city: t.string().alias({ path: ['home', 'city'] }),
      on: t.boolean().alias({ path: ['home', 'on'] }),
    })
    expect(form(type, 'home[city]=Oslo')).toEqual({ city: 'Oslo', on: false })
    expect(form(type, 'home.city=&home.on=on')).toEqual(refused('missing at home.city'))
    expect(query(type, 'home.city=a&home[city]=b&home.on=1')).toEqual(refused('string_type at home.city'))
  })

  it('goes by the wire type of a transform', () => {
    const length = t.string().transform((text) => text.length, t.int())
    const first = t.array(t.int()).transform(([item]) => item, t.int())
    expect(form(field(length.optional()), 'a=')).toEqual({ a: 0 })
    expect(query(field(first), 'a[3]=7')).toEqual({ a: 7 })
  })

  it('fills a root model', () => {
    expect(query(RootModel(t.array(Row)), '0.b=1').root).toEqual([{ b: 1 }])
  })

  it('reaches no prototype', () => {
    const value = query(t.unknown(), '__proto__.x=1&constructor[prototype][x]=1')
    expect(Object.keys(value)).toEqual(['__proto__', 'constructor'])
    expect([value.x, {}.x]).toEqual([undefined, undefined])
  })

  it('refuses a key that nests past maxDepth', () => {
    expect(query(t.unknown(), 'a.b.c=1', { maxDepth: 3 })).toEqual({ a: { b: { c: '1' } } })
    expect(query(t.unknown(), 'a.b.c.d=1', { maxDepth: 3 })).toEqual(refused('recursion_loop'))
    expect(query(Row, `x${'[]'.repeat(100_000)}=1`)).toEqual(refused('recursion_loop'))
  })

  it('nests nothing without a source', () => {
    expect(outcome(field(Row), new URLSearchParams('a.b=1'))).toEqual(refused('missing at a'))
  })
})

describe("source: 'form'", () => {
  const Boxes = t.object({ on: t.boolean().default(true) })

  it.each([
    ['a=', t.int().nullable(), { a: null }],
    ['a=', t.string().nullable().optional(), { a: null }],
    ['a=', t.string().optional(), { a: '' }],
    ['a=', t.int().optional(), {}],
    ['a=', t.int().default(5), { a: 5 }],
    ['a=', t.string(), refused('missing at a')],
    ['', t.boolean().default(true), { a: false }],
    ['', t.boolean().optional(), {}],
    ['a=on', t.boolean(), { a: true }],
    ['', t.array(t.int()).default([1]), { a: [] }],
    ['', t.array(t.int()).optional(), {}],
    ['a=&a=1', t.array(t.int()), { a: [1] }],
    ['a=&a=x', t.array(t.int()), refused('int_parsing at a.1')],
    ['a=&a=1', t.array(t.int().nullable()), { a: [null, 1] }],
    ['a=&a=1', t.tuple([t.int(), t.int()]), refused('missing at a.0')],
    ['a.x=&a.y=1', t.record(t.int()), { a: { y: 1 } }],
    ['', Boxes, { a: { on: false } }],
    ['', Boxes.default({}), { a: { on: false } }],
    ['', Row.default({ b: 1 }), { a: { b: 1 } }],
    ['', Row, refused('missing at a.b')],
    ['a.k=', t.union([t.object({ k: t.literal('x') })], { discriminator: 'k' }), refused('union_tag_not_found at a')],
  ])('reads "%s" (%#)', (text, type, expected) => {
    expect(form(field(type), text)).toEqual(expected)
  })

  it('unticks only the boxes of the chosen member', () => {
    const config = { extra: 'forbid' }
    const members = [t.object({ k: t.literal('x'), on: t.boolean() }, config), t.object({ k: t.literal('y') }, config)]
    expect(form(t.union(members, { discriminator: 'k' }), 'k=y')).toEqual({ k: 'y' })
  })

  it("takes a form library's values, and leaves them as they were", () => {
    const type = t.object({ n: t.int().optional(), pick: t.string().default('x'), hosts: t.record(Row) })
    const values = Object.freeze({ n: Number.NaN, pick: null, hosts: { 'a.b': { b: '1' } } })
    expect(type.parse(values, { source: 'form' })).toEqual({ pick: 'x', hosts: { 'a.b': { b: 1 } } })
  })

  it('fills controls after prepare', () => {
    const type = t.object({ on: t.boolean() }, { prepare: ({ old, ...rest }) => ({ on: old, ...rest }) })
    expect(form(type, 'old=on')).toEqual({ on: true })
  })
})

describe('a file input that was left empty', () => {
  const data = new FormData()
  data.append('a', new File([], ''))

  it.each([undefined, 'form'])('is absent under the source %s', (source) => {
    expect(outcome(field(t.instanceOf(File).optional()), data, { source })).toEqual({})
    expect(outcome(field(t.instanceOf(File)), data, { source })).toEqual(refused('missing at a'))
    expect(outcome(field(t.array(t.instanceOf(File)).default([])), data, { source })).toEqual({ a: [] })
  })

  it('is not an empty file that was chosen', () => {
    const chosen = new FormData()
    chosen.append('a', new File([], 'empty.txt'))
    expect(field(t.instanceOf(File)).parse(chosen, { source: 'form' }).a.name).toBe('empty.txt')
  })
})

describe('literals, with no source', () => {
  it.each([
    ['a=1', t.literal(1, 2).optional(), 1],
    ['a=1&a=2', t.array(t.literal(1, 2)), [1, 2]],
    ['a=false', t.union([t.literal(false), t.literal('x')]), false],
    ['a=1', t.union([t.literal(1), t.string()]), '1'],
    ['a=1', t.literal(1).before((text) => text.length), 1],
  ])('are read from %s', (text, type, a) => {
    expect(field(type).parse(new URLSearchParams(text))).toEqual({ a })
    expect(t.record(type).parse(new URLSearchParams(text))).toEqual({ a })
  })

  it('are read as tags', () => {
    const type = t.union([t.object({ ok: t.literal(true) }), t.object({ ok: t.literal(false) })], {
      discriminator: 'ok',
    })
    expect(type.parse(new URLSearchParams('ok=false'))).toEqual({ ok: false })
  })

  it('are read from process.env, but not from an ordinary object', () => {
    vi.stubEnv('LEVEL', '2')
    onTestFinished(() => vi.unstubAllEnvs())
    const Settings = Model({ LEVEL: t.literal(1, 2) })
    expect(Settings.parse(process.env).LEVEL).toBe(2)
    expect(outcome(Settings, { LEVEL: '2' })).toEqual(refused('literal_error at LEVEL'))
  })
})
