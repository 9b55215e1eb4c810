import { describe, expect, it } from 'vitest'
import { issuesOf, thrownIssues } from '../../../../test/outcomes'
import { copy, Model, RootModel, t, ValidationError, validate } from '../index'

const nested = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, undefined)
const codesOf = (type, input, options) => type.safeParse(input, options).issues?.map(({ code }) => code) ?? []

function recursive(make) {
  const type = make(t.lazy(() => type).optional())
  return type
}

const inArray = (inner) => [inner]
const inObject = (inner) => ({ next: inner })
const tag = t.literal('k')
const same = (value) => value

function cycleOf(wrap) {
  const holder = wrap(undefined)
  return Object.assign(holder, wrap(holder))
}

describe.each([
  ['an array', (self) => t.array(self), inArray],
  ['a unique array', (self) => t.array(self, { unique: true }), inArray],
  ['a set', (self) => t.set(self), inArray],
  ['a tuple', (self) => t.tuple([self]), inArray],
  ['a record', (self) => t.record(self), inObject],
  ['a map', (self) => t.map(t.string(), self), inObject],
  ['an object', (self) => t.object({ next: self }), inObject],
  ['a model', (self) => Model({ next: self }), inObject],
  ['a frozen model', (self) => Model({ next: self }, { frozen: true }), inObject],
  ['a frozen object', (self) => t.object({ next: self }, { frozen: true }), inObject],
  ['a root model', (self) => RootModel(t.array(self)), inArray],
  ['a secret', (self) => t.secret(t.array(self)), inArray],
  ['a union', (self) => t.union([t.int(), t.array(self), t.tuple([self])]), inArray],
  [
    'a tagged union',
    (self) => t.union([Model({ tag, next: self })], { discriminator: 'tag' }),
    (inner) => ({ tag: 'k', next: inner }),
  ],
  [
    'a model with every hook',
    (self) =>
      Model({ next: self.before(same).after(same).nullable() }, { prepare: same, hideInput: true }).rule(() => true),
    inObject,
  ],
])('nesting in %s', (_, make, wrap) => {
  const type = recursive(make)

  it('may be 256 levels deep', () => {
    expect(codesOf(type, nested(256, wrap))).toEqual([])
  })

  it('ends in one recursion_loop past that', () => {
    for (const input of [nested(257, wrap), nested(20_000, wrap), cycleOf(wrap)]) {
      expect(codesOf(type, input)).toEqual(['recursion_loop'])
    }
  })
})

describe.each([
  ['cyclic', cycleOf(inObject)],
  ['very deep', nested(20_000, inArray)],
])('a %s value in t.unknown', (_, value) => {
  it('is taken as it is', () => {
    expect(Model({ any: t.unknown() }).parse({ any: value }).any).toBe(value)
  })

  it.each([
    ['unique', t.array(t.unknown(), { unique: true }), () => [value, 1]],
    ['a set', t.set(t.unknown()), () => [value]],
    ['a key', t.map(t.unknown(), t.int()), () => new Map([[value, 1]])],
    ['frozen', Model({ any: t.unknown() }, { frozen: true }), () => ({ any: value })],
    ['a frozen extra', Model({}, { frozen: true, extra: 'allow' }), () => ({ any: value })],
  ])('is recursion_loop where %s has to look inside', (_, type, input) => {
    expect(codesOf(type, input())).toEqual(['recursion_loop'])
  })

  it('is recursion_loop to validate and to a deep copy', () => {
    const instance = Model({ any: t.unknown() }).parse({ any: value })
    expect(thrownIssues(() => validate(instance))).toEqual([expect.stringMatching(/^recursion_loop/)])
    expect(thrownIssues(() => copy(instance, { deep: true }))).toEqual(['recursion_loop'])
  })

  it('can be the input of an issue', () => {
    expect(t.object({ a: t.int() }).safeParse({ a: value }).error.message).toMatch(/\(got an \w+\)$/)
  })
})

describe('a very long text', () => {
  const digits = '1'.repeat(10_000_000)

  it.each([
    ['int', 'int_parsing_size'],
    ['bigint', 'int_parsing_size'],
    ['number', 'int_parsing_size'],
    ['datetime', 'datetime_from_date_parsing'],
    ['boolean', 'bool_parsing'],
    ['uuid', 'uuid_parsing'],
  ])('is an issue for t.%s', (kind, code) => {
    expect(codesOf(t[kind](), digits)).toEqual([code])
  })
})

describe('instances that hold themselves', () => {
  it('are recursion_loop when they are checked again', () => {
    class Node extends Model({ next: t.lazy(() => Node).optional() }, { instances: 'revalidate' }) {}
    const node = new Node({})
    node.next = node
    expect(codesOf(Node, node)).toEqual(['recursion_loop'])
    expect(() => validate(node)).toThrow(ValidationError)
  })

  it('are so even through a root model, which adds no level', () => {
    const box = new (RootModel(t.unknown()))(1)
    box.root = box
    expect(thrownIssues(() => validate(box))).toEqual(['recursion_loop'])
  })
})

describe('maxDepth', () => {
  const type = recursive((self) => t.array(self))

  it('moves the limit', () => {
    expect(issuesOf(type, nested(3, inArray), { maxDepth: 2 })).toEqual(['recursion_loop at 0.0'])
    expect(issuesOf(type, nested(400, inArray), { maxDepth: 400 })).toEqual([])
  })

  it('gives an issue even where the stack ends first', () => {
    expect(codesOf(type, cycleOf(inArray), { maxDepth: Infinity })).toEqual(['recursion_loop'])
  })

  it('cannot be switched off by NaN', () => {
    expect(() => type.parse([], { maxDepth: NaN })).toThrow(/maxDepth/)
  })
})

describe('the number of issues', () => {
  const many = (length) => new Array(length).fill('x')
  const keyed = (length) => ({ ...many(length) })

  it('is not truncated at exactly the limit', () => {
    expect(t.array(t.int()).safeParse(many(1000)).error).toMatchObject({ issues: { length: 1000 }, truncated: false })
  })

  it.each([
    ['an array', t.array(t.int()), many],
    ['a record', t.record(t.int()), keyed],
    ['extras', Model({}, { extra: 'forbid' }), keyed],
    ['a union', t.union([t.array(t.int()), t.array(t.boolean())]), many],
  ])('stops at 1,000 in %s', (_, type, make) => {
    const { error } = type.safeParse(make(3000))
    expect(error).toMatchObject({ issues: { length: 1000 }, truncated: true })
    expect(error.message).toMatch(/^More than 1000 issues/)
  })

  it('ends the parse once maxIssues is passed', () => {
    let checked = 0
    const { error } = t.array(t.string().check(() => ++checked < 0)).safeParse(many(100), { maxIssues: 5 })
    expect([error.issues.length, checked]).toEqual([5, 6])
  })
})
